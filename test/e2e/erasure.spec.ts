import { customerNames, databaseFile } from '../support/storage.ts';
import { expect, test } from './app.ts';
import { addCustomer, answer, button, expectAccessible, field, openScreen, openTab } from './page.ts';

test('a customer is erased from their page, and a deleted one from the Settings screen', async ({ start, dataDir }) => {
  const { page } = await start();
  await addCustomer(page, '前田');
  await button(page, '個人情報を消去…').click();
  await expect(page.getByRole('dialog')).toContainText('バックアップ');
  await expectAccessible(page);
  await answer(page, '消去する');
  await expect(page.getByText('個人情報を消去しました。')).toBeVisible();
  await expect(page.getByText('前田')).toHaveCount(0);

  await addCustomer(page, '後藤');
  await button(page, '削除').click();
  await openScreen(page, '設定');
  await openTab(page, '個人情報');
  await page.keyboard.press('Control+f');
  await page.keyboard.insertText('後藤');
  await expectAccessible(page);
  await button(page, '「後藤」の個人情報を消去').click();
  await answer(page, '消去する');
  await expect(field(page, '氏名・番号で検索')).toHaveValue('');
  await expect(page.getByText('後藤')).toHaveCount(0);
  expect(customerNames(databaseFile(dataDir))).toEqual([]);
});

test('erasing a customer points out a deleted one of the same name', async ({ start }) => {
  const { page } = await start();
  await addCustomer(page, '前田');
  await button(page, '削除').click();
  await addCustomer(page, '前田');
  await button(page, '個人情報を消去…').click();
  await expect(page.getByRole('dialog')).toContainText(/ほかに1件.*前田（削除済み）/);
  await expectAccessible(page);
});

test("a customer's former name is erased from the Settings screen", async ({ start, dataDir }) => {
  const { page } = await start();
  await addCustomer(page, '前田');
  await field(page, '氏名・名称').fill('後藤');
  await page.keyboard.press('Control+s');
  await page.getByRole('heading', { name: '後藤' }).waitFor();
  await openScreen(page, '設定');
  await openTab(page, '個人情報');
  await button(page, '「前田」の個人情報を消去').click();
  await expect(page.getByRole('dialog')).toContainText('現在のお客さま情報は変わりません');
  await answer(page, '消去する');
  await expect(page.getByText('個人情報を消去しました。')).toBeVisible();
  await openTab(page, '変更履歴');
  await expect(page.getByRole('main')).toContainText('→ 後藤');
  await expect(page.getByRole('main')).not.toContainText('前田');
  expect(customerNames(databaseFile(dataDir))).toEqual(['後藤']);
});

test('a deleted customer is brought back from the Settings screen', async ({ start }) => {
  const { page } = await start();
  await addCustomer(page, '前田');
  await button(page, '削除').click();
  await openScreen(page, '設定');
  await openTab(page, '個人情報');
  await button(page, '「前田」の削除を取り消す').click();
  await expect(page.getByRole('row', { name: '前田' })).toBeHidden();
  await openScreen(page, 'お客さま');
  await expect(button(page, '前田')).toBeVisible();
});

test("an erased customer leaves the Bill screen's input", async ({ start }) => {
  const { page } = await start();
  const picker = page.getByRole('combobox', { name: 'お客さま（任意）' });
  await addCustomer(page, '前田');
  await openScreen(page, '料金試算');
  await picker.pressSequentially('前');
  await page.getByRole('option', { name: '前田' }).click();
  await expect(picker).toBeHidden();
  await expect(page.getByRole('main')).toContainText('前田');
  await openScreen(page, 'お客さま');
  await button(page, '個人情報を消去…').click();
  await answer(page, '消去する');
  await expect(page.getByText('個人情報を消去しました。')).toBeVisible();
  await openScreen(page, '料金試算');
  await expect(picker).toHaveValue('');
  await expect(page.getByRole('main')).not.toContainText('前田');
});
