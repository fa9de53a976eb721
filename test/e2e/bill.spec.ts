import type { Page } from '@playwright/test';
import { readPdf } from '../support/pdf.ts';
import { expect, expectAccessible, openScreen, test } from './app.ts';

const total = (page: Page) => page.getByRole('status', { name: '合計（税込）' });
const field = (page: Page, name: string) => page.getByRole('textbox', { name, exact: true });

async function typeMarch2023(page: Page) {
  await field(page, '今回検針日').fill('R5.3.15');
  await field(page, '使用量').fill('２５㎥');
}

test('the published bill of March 2023 is on screen, in the PDF, and there after a restart', async ({
  start,
}, info) => {
  const app = await start();
  let { page } = app;
  await openScreen(page, 'お客さま');
  await page.getByRole('button', { name: '新規登録' }).click();
  await field(page, '氏名・名称').fill('髙﨑 𠮷子');
  await field(page, 'フリガナ').fill('タカサキ ヨシコ');
  await field(page, 'お客さま番号').fill('000123');
  await page.keyboard.press('Control+s');
  await page.getByRole('tab', { name: 'ご契約' }).click();
  await page.getByRole('button', { name: '契約を追加' }).click();
  await page.getByRole('dialog').getByLabel('料金プラン').selectOption({ label: 'ガス空調料金契約' });
  await field(page, '契約開始日').fill('20220401');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).toBeHidden();

  const quoteForCustomer = async () => {
    await openScreen(page, '料金試算');
    await page.getByLabel('料金プラン').selectOption({ label: '業務用A契約' });
    await page.getByRole('combobox', { name: 'お客さま（任意）' }).pressSequentially('たかさき');
    await page.getByRole('option', { name: /髙﨑/ }).click();
    await expect(page.getByLabel('料金プラン')).toHaveValue('biwako-air');
    await typeMarch2023(page);
    await expect(total(page)).toHaveText('4,727円');
  };
  await quoteForCustomer();
  await expectAccessible(page);

  await page.keyboard.press('Control+s');
  await expect(field(page, '宛名')).toHaveValue('髙﨑 𠮷子');
  await expectAccessible(page);
  await app.savePdf(info.outputPath('estimate.pdf'), () => page.keyboard.press('Enter'));
  const pdf = readPdf(info.outputPath('estimate.pdf'));
  expect(pdf).toMatchObject({ pages: 1, isA4: true, strayFonts: [] });
  for (const text of ['4,727円', 'HON-2026-0001', '髙﨑𠮷子様', 'ガス空調料金契約', 'ガス事業法第14条', '1/1']) {
    expect(pdf.text).toContain(text);
  }

  ({ page } = await start());
  await quoteForCustomer();
});
