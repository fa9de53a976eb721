import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { launchInBrowser } from './support/launch.ts';

// Takes the pictures in docs/images from the built app, with the sample customers.

const dataDir = mkdtempSync(join(tmpdir(), 'gas-quote-pictures-'));
const app = await launchInBrowser({ dataDir });
const { page } = app;
const press = (name: string) => page.getByRole('button', { name, exact: true }).first().click();
const type = (name: string, text: string) => page.getByRole('textbox', { name, exact: true }).fill(text);
const take = async (name: string) => {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(1500);
  await page.screenshot({ path: `docs/images/${name}.png` });
};

try {
  await page.getByLabel('料金プラン').selectOption('shinshu-hot-water-heating');
  await type('今回検針日', '2026/03/16');
  await type('使用量', '71');
  await take('bill');
  await press('年間見積');
  await take('estimate');
  await page.keyboard.press('Control+p');
  await type('宛名', '見本 太郎');
  await take('issue');
  await page.keyboard.press('Escape');
  await press('お客さま');
  await press('見本のお客さまを入れる');
  await press('見本 太郎');
  await page.getByRole('tab', { name: '検針・料金' }).click();
  await take('customer');
  await press('原料価格');
  await take('prices');
  await press('料金表');
  await take('tariffs');
} finally {
  await app.close();
  rmSync(dataDir, { recursive: true });
}
