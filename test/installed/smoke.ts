import { strict as assert } from 'node:assert';
import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { chromium, expect } from '@playwright/test';

// node test/installed/smoke.ts EXECUTABLE [FLAGS…]
// Prices the published bill in an installed app. Its fuses shut Node's inspector, so it is driven as a browser.

const [executable, ...flags] = process.argv.slice(2);
assert(executable, 'Name the installed executable');
const dataDir = mkdtempSync(join(tmpdir(), 'gas-quote-smoke-'));
const app = spawn(executable, [...flags, '--remote-debugging-port=0', '--data', dataDir], {
  timeout: 120_000,
  killSignal: 'SIGKILL',
});

try {
  const endpoint = await new Promise<string>((resolve, reject) => {
    let log = '';
    app.stderr.on('data', (chunk) => {
      const address = /ws:\/\/\S+(?=\s)/.exec((log += chunk));
      if (address) resolve(address[0]);
    });
    app.on('error', reject).on('exit', () => reject(new Error(`The app quit:\n${log}`)));
  });
  const context = (await chromium.connectOverCDP(endpoint, { noDefaults: true })).contexts()[0]!;
  const page = context.pages()[0] ?? (await context.waitForEvent('page'));
  await page.getByLabel('料金プラン').selectOption('biwako-air');
  await page.getByRole('textbox', { name: '今回検針日' }).fill('2023/3/15');
  await page.getByRole('textbox', { name: '使用量' }).fill('25');
  await expect(page.getByRole('status', { name: '合計（税込）' })).toHaveText('4,727円');
  assert(existsSync(join(dataDir, 'gas-quote.sqlite')), 'No database was made');
  console.log('The installed app prices the published bill.');
} finally {
  app.kill('SIGKILL');
}
process.exit();
