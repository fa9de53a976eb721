import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import Database from 'better-sqlite3';
import { runCli } from '../support/cli.ts';
import { databaseFile } from '../support/storage.ts';
import { expect, test } from './app.ts';
import { addCustomer, button, expectAccessible, field, openScreen, openTab } from './page.ts';

/** Imports on the command line, as another program. */
function importRows(dataDir: string, kind: string, rows: string) {
  const file = test.info().outputPath('rows.csv');
  writeFileSync(file, rows);
  expect(runCli(['import', kind, file, '--data', dataDir]).status).toBe(0);
}

test('a typed price that the command line changes meanwhile is caught, and so is its undo', async ({
  start,
  dataDir,
}) => {
  const importPrice = (price: number) => importRows(dataDir, 'prices', `検針月,LNG\n2027-01,${price}\n`);
  const { page } = await start();
  const january = field(page, '2027年1月 LNG');
  await openScreen(page, '原料価格');
  await january.fill('117000');
  importPrice(118000);
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('2027年1月 LNG：現在は 118,000円/t');
  await expect(january).toHaveValue('117000');
  await expectAccessible(page);

  await button(page, 'この入力で上書きする').click();
  await expect(january).toHaveValue('117,000');
  importPrice(119000);
  await button(page, '元に戻す').click();
  await expect(page.getByText('現在は 119,000円/t')).toBeVisible();
  await expect(january).toHaveValue('119,000');
});

test("a customer's clash shows the value that the typing hides", async ({ start, dataDir }) => {
  const importPhone = (phone: string) =>
    importRows(dataDir, 'customers', `お客さま番号,氏名,電話番号\n1,前田,${phone}\n`);
  importPhone('000-0000-1111');
  const { page } = await start();
  await openScreen(page, 'お客さま');
  await button(page, '前田').click();
  await field(page, '電話番号').fill('000-0000-2222');
  importPhone('000-0000-3333');
  await page.keyboard.press('Control+s');
  await expect(page.getByRole('alert')).toContainText('電話番号：現在は 000-0000-3333');
  await expect(field(page, '電話番号')).toHaveValue('000-0000-2222');
});

test('the form of a customer whom a restore took away can be saved as a new one', async ({ start, dataDir }, info) => {
  const { page } = await start();
  const backup = info.outputPath('before.sqlite');
  await openScreen(page, 'お客さま');
  expect(runCli(['backup', backup, '--data', dataDir]).status).toBe(0);
  await addCustomer(page, '前田');
  await field(page, '住所').fill('見本市1');
  expect(runCli(['restore', backup, '--data', dataDir]).status).toBe(0);

  await page.keyboard.press('Control+s');
  await button(page, 'この入力を新しいお客さまとして保存する').click();
  await expect(button(page, '前田')).toBeVisible();
  await expect(field(page, '住所')).toHaveValue('見本市1');
  await expect(button(page, '入力を破棄')).toBeHidden();
});

test('a refused save takes away the news of the one before', async ({ start }) => {
  const { page } = await start();
  await addCustomer(page, '前田');
  await field(page, '氏名・名称').fill('');
  await page.keyboard.press('Control+s');
  await expect(field(page, '氏名・名称')).toHaveAttribute('aria-invalid', 'true');
  // Counted once, since waiting would outlast the toast.
  expect(await page.getByText('保存しました。').count()).toBe(0);
});

test('the drafts and the change log say why they cannot be read', async ({ start, dataDir }) => {
  const { page } = await start();
  new Database(databaseFile(dataDir)).exec('DROP TABLE estimate_drafts; DROP TABLE change_log').close();
  await openScreen(page, '見積履歴');
  await expect(page.getByRole('region', { name: '下書き' }).getByRole('alert')).toBeVisible();
  await openScreen(page, '設定');
  await openTab(page, '変更履歴');
  await expect(page.getByRole('alert')).toBeVisible();
});

/** Opens a tab of a customer who has a contract and a reading. */
async function openImported(page: Page, tab: string, dataDir: string) {
  importRows(dataDir, 'customers', 'お客さま番号,氏名,料金プラン,契約開始日\n1,前田,biwako-general,2025-01-01');
  importRows(dataDir, 'readings', 'お客さま番号,検針日,使用量\n1,2025-02-01,50');
  await openScreen(page, 'お客さま');
  await button(page, /前田/).click();
  await openTab(page, tab);
}

test("correcting a contract never takes back another program's change", async ({ start, dataDir }) => {
  const { page } = await start();
  await openImported(page, 'ご契約', dataDir);
  await button(page, '訂正').click();
  await field(page, 'メーターの桁数').fill('5');
  importRows(dataDir, 'customers', 'お客さま番号,氏名,料金プラン,メーター数\n1,前田,biwako-general,3');
  await expect(field(page, 'メーター数')).toHaveValue('3');

  await field(page, 'メーターの桁数').press('Enter');
  await expect(page.getByRole('alert')).toContainText('メーター数：現在は 3');
  await expectAccessible(page);
  await button(page, 'この入力で上書きする').click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await button(page, '訂正').click();
  await expect(field(page, 'メーター数')).toHaveValue('3');
  await expect(field(page, 'メーターの桁数')).toHaveValue('5');
});

test("a reading's clash shows the other value, and can be saved over", async ({ start, dataDir }) => {
  const { page } = await start();
  await openImported(page, '検針・料金', dataDir);
  await button(page, /訂正/).click();
  await field(page, '使用量').fill('55');
  importRows(dataDir, 'readings', 'お客さま番号,検針日,使用量\n1,2025-02-01,60');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('使用量：現在は 60');
  await button(page, 'この入力で上書きする').click();
  await expect(page.getByRole('row', { name: /2025年2月1日/ })).toContainText(/55\s*m³/);
});

const DECEMBER_PRICES = '検針月,LNG,LPG\n2026-12,123450,123450\n';

test('the bill follows prices that the command line imports', async ({ start, dataDir }) => {
  const { page } = await start();
  await expect(page.getByRole('main')).toContainText('合計');
  importRows(dataDir, 'prices', DECEMBER_PRICES);
  await expect(page.getByRole('main')).toContainText('123,450');
});

test('a notice is not printed with prices that have just been replaced', async ({ start, dataDir }) => {
  const { page } = await start();
  await openScreen(page, '原料価格');
  await button(page, /単位料金のお知らせ/).click();
  await expect(page.getByRole('dialog')).toContainText('LNG');
  // Stops the window from noticing by itself.
  await page.evaluate(() => {
    for (let timer = setInterval(() => {}) as unknown as number; timer > 0; timer -= 1) clearInterval(timer);
  });
  importRows(dataDir, 'prices', DECEMBER_PRICES);
  await page.keyboard.press('Control+s');
  await expect(page.getByText('表示を更新しました')).toBeVisible();
  await expect(page.getByRole('dialog')).toContainText('123,450');
});

test('a new reading keeps its suggested day when that day is imported', async ({ start, dataDir }) => {
  const { page } = await start();
  await openImported(page, '検針・料金', dataDir);
  await button(page, '検針を追加').click();
  const suggested = await field(page, '検針日').inputValue();
  await field(page, '使用量').fill('40');
  importRows(dataDir, 'readings', `お客さま番号,検針日,使用量\n1,${suggested},41`);
  await expect(page.locator('table.readings')).toContainText(/41\s*m³/);
  await expect(field(page, '検針日')).toHaveValue(suggested);
  await page.keyboard.press('Enter');
  await expect(field(page, '検針日')).toHaveAccessibleDescription(/すでにあります/);
});

test('a change of plan keeps its plan, and is refused, when another is imported', async ({ start, dataDir }) => {
  const { page } = await start();
  await openImported(page, 'ご契約', dataDir);
  await button(page, '料金プランを変更').click();
  const plan = page.getByRole('dialog').getByLabel('料金プラン', { exact: true });
  await expect(plan).toHaveValue('biwako-air');
  importRows(dataDir, 'customers', 'お客さま番号,氏名,料金プラン,契約開始日\n1,前田,biwako-air,2026-12-02');
  await expect(page.locator('section.card[aria-label]')).toHaveCount(2);
  await expect(plan).toHaveValue('biwako-air');
  await button(page, '保存').click();
  await expect(page.getByRole('alert')).toContainText('ほかの操作で変更されました');
});

test('a procedure is not recorded unawares on a contract that has changed', async ({ start, dataDir }) => {
  const { page } = await start();
  await openImported(page, 'ご契約', dataDir);
  await button(page, '手続きを記録').click();
  await page.getByRole('dialog').getByRole('combobox').first().selectOption('cancellation');
  importRows(dataDir, 'customers', 'お客さま番号,氏名,料金プラン,契約終了日\n1,前田,biwako-general,2026-12-31');
  await expect(page.locator('section.card[aria-label]')).toContainText('2026年12月31日');
  await button(page, '記録する').click();
  await expect(page.getByRole('alert')).toContainText('終了日：現在は 2026年12月31日');
});
