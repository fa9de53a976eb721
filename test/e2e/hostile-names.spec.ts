import { basename, dirname } from 'node:path';
import { readPdf } from '../support/pdf.ts';
import { customerNames, databaseFile } from '../support/storage.ts';
import { expect, test } from './app.ts';
import { field, openScreen } from './page.ts';

const NAME = `../<img src=x onerror=hasRun=1>'; DROP TABLE customers;--`;

test("a name made of markup, SQL and a path stays text on screen, on paper and in a file's name", async ({
  start,
  dataDir,
}, info) => {
  const app = await start();
  const { page, electron } = app;
  await openScreen(page, 'お客さま');
  await page.getByRole('button', { name: '新規登録' }).click();
  await field(page, '氏名・名称').fill(NAME);
  await page.keyboard.press('Control+s');
  await expect(page.getByRole('heading', { name: NAME })).toBeVisible();
  await field(page, '検索').fill("'; DROP TABLE");
  await expect(page.getByRole('button', { name: NAME })).toBeVisible();

  await page.getByRole('main').getByRole('button', { name: '料金試算' }).click();
  await field(page, '今回検針日').fill('2023/3/15');
  await page.keyboard.press('Control+s');
  await expect(field(page, '宛名')).toHaveValue(NAME);
  const path = info.outputPath('estimate.pdf');
  await app.savePdf(path, async () => {
    await electron?.evaluate(({ dialog }) => {
      const answer = dialog.showSaveDialog as () => unknown;
      const showSaveDialog = (_window: unknown, { defaultPath }: Electron.SaveDialogOptions) => {
        Object.assign(globalThis, { defaultPath });
        return answer();
      };
      Object.assign(dialog, { showSaveDialog });
    });
    // A browser names the PDF after the page's title, and makes that name safe itself.
    await page.keyboard.press('Enter');
  });
  expect(readPdf(path).text).toContain(NAME.replaceAll(' ', ''));
  if (electron) {
    const [offered, documents] = await electron.evaluate(({ app }) => [
      Reflect.get(globalThis, 'defaultPath'),
      app.getPath('documents'),
    ]);
    expect(dirname(offered)).toBe(documents);
    expect(basename(offered)).toMatch(/^[^<>:"/\\|?*]*_img src=x[^<>:"/\\|?*]*\.pdf$/);
  }

  await expect(page.locator('img[src=x]')).toHaveCount(0);
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
  expect(customerNames(databaseFile(dataDir))).toEqual([NAME]);
});
