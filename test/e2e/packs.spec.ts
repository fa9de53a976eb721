import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from './app.ts';
import { button, expectAccessible, openScreen } from './page.ts';

test('head office makes a pack; a branch accepts the key, applies it, and refuses an altered copy', async ({
  start,
}, info) => {
  const path = info.outputPath('prices.gaspack');
  let app = await start();
  const dialog = () => app.page.getByRole('dialog');

  await openScreen(app.page, '料金表');
  await app.page.getByRole('button', { name: /^ガス空調料金契約/ }).click();
  await button(app.page, 'この版を修正').click();
  await app.page.getByRole('textbox', { name: '2行目の単位料金' }).first().fill('95');
  await app.page.keyboard.press('Control+s');
  await button(app.page, 'パックを作る').click();
  await expectAccessible(app.page);
  const issuer = dialog().getByRole('textbox', { name: '作成元' });
  await button(app.page, 'ファイルに保存').click();
  await expect(issuer).toHaveAttribute('aria-invalid', 'true');
  await issuer.fill('見本ガス 本社');
  await app.saveFile(path, () => button(app.page, 'ファイルに保存').click());
  const fingerprint = await dialog().locator('.fingerprint').innerText();

  const branch = { dataDir: info.outputPath('branch'), today: '2026-12-22' };
  app = await start(branch);
  await openScreen(app.page, '料金表');
  const open = () => app.chooseFile(path, () => button(app.page, 'パックを読み込む').click());
  await open();
  await expect(dialog()).toContainText(fingerprint);
  await expect(dialog()).toContainText('見本ガス 本社');
  await expect(dialog().getByRole('row', { name: /単位料金/ })).toContainText('92.21円/m³95.00円/m³');
  await expect(button(app.page, 'すべて適用')).toBeDisabled();
  await expectAccessible(app.page);
  await dialog().getByRole('checkbox').check();
  await button(app.page, 'すべて適用').click();
  await expect(dialog()).toHaveCount(0);

  await open();
  await expect(dialog()).toContainText('すべて反映済みです');
  await expect(dialog().getByRole('checkbox')).toBeHidden();
  await button(app.page, 'キャンセル').click();

  writeFileSync(path, readFileSync(path, 'utf8').replace('"95"', '"59"'));
  await open();
  await expect(dialog()).toContainText('署名が内容と一致しません');
});
