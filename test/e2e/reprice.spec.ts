import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { runCli } from '../support/cli.ts';
import { expect, test } from './app.ts';
import { expectAccessible, openScreen } from './page.ts';

// The figures are worked out beside `addWorkedAccounts`.
const FILES = {
  customers: `お客さま番号,氏名,料金プラン,契約開始日
000123,見本 太郎,biwako-air,2025-09-01
000125,見本 次郎,echigo-general,2025-09-01`,
  readings: `お客さま番号,検針日,使用量
000123,2026-03-10,40
000123,2026-04-10,30
000125,2026-03-01,10
000125,2027-06-01,10`,
};

test('reprices some months, exports the bills, and leads to a missing price', async ({ start, dataDir }, info) => {
  mkdirSync(dataDir, { recursive: true });
  for (const [kind, text] of Object.entries(FILES)) {
    writeFileSync(info.outputPath(`${kind}.csv`), text);
    const { status, stderr } = runCli(['import', kind, info.outputPath(`${kind}.csv`), '--data', dataDir]);
    expect(status, stderr).toBe(0);
  }
  const app = await start({ today: '2027-06-21' });
  const { page } = app;
  await openScreen(page, '原料価格');
  await page.getByRole('button', { name: '一括再計算' }).click();
  const dialog = page.getByRole('dialog', { name: '料金の一括再計算' });
  const lastMonth = dialog.getByLabel('最後の検針月');

  await dialog.getByLabel('最初の検針月').fill('2026/3');
  await lastMonth.fill('2026/2');
  await lastMonth.press('Enter');
  await expect(lastMonth).toHaveAccessibleDescription(/2026年3月）以降/);

  await lastMonth.fill('2027/6');
  await lastMonth.press('Enter');
  await expect(dialog.getByRole('row', { name: /ガス空調料金契約/ })).toContainText('11,859円');
  await expect(dialog.getByRole('row', { name: /^合計/ }).getByRole('cell')).toHaveText(['3', '14,261円', '1,295円']);
  await expect(dialog.getByRole('row', { name: /2027年6月検針分の原料価格/ })).toContainText('000125 見本 次郎');
  await expectAccessible(page);

  const path = info.outputPath('bills.csv');
  await app.saveFile(path, () => dialog.getByRole('button', { name: '明細をCSVに書き出す' }).click());
  expect(readFileSync(path, 'utf8')).toContain(
    '000123,見本 太郎,2026-04-10,biwako-air,2026-03-11,2026-04-10,30,5185,471,',
  );

  await dialog.getByRole('button', { name: '原料価格を入力' }).click();
  await expect(dialog).toBeHidden();
  await expect(page.locator('input:focus')).toHaveAccessibleName(/2027年6月/);
});
