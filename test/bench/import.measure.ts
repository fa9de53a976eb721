import { spawnSync } from 'node:child_process';
import { appendFileSync, cpSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { DATABASE_FILE } from '../../db/open';
import { consecutiveMonths } from '../../shared/calendar/dates';
import { CLI } from '../support/cli';
import { launchDesktop, launchInBrowser } from '../support/launch.ts';
import { temporaryFolder } from '../support/office';

const TARGET = { timesBare: 3, megabytes: 500, stallMs: 100 };
const PLANS = ['biwako-air', 'nihongas-central-air', 'shinshu-hot-water-heating', 'commercial-a'];
const REPORT_USE = `data:text/javascript,process.on('exit', () => console.error('\\n' + JSON.stringify(process.resourceUsage())))`;

const numberOf = (customer: number) => String(customer + 1).padStart(7, '0');
const verdict = (isMet: boolean) => (isMet ? 'met' : 'MISSED');

function writeLines(path: string, headings: string, count: number, lineAt: (at: number) => string) {
  writeFileSync(path, `${headings}\n`);
  for (let first = 0; first < count; first += 1000)
    appendFileSync(path, Array.from({ length: 1000 }, (_, offset) => `${lineAt(first + offset)}\n`).join(''));
}

function writeCustomers(path: string, count: number) {
  writeLines(path, 'お客さま番号,氏名,フリガナ,郵便番号,住所,電話番号,料金プラン,契約開始日', count, (at) => {
    const identity = `${numberOf(at)},見本 太郎${at},ミホン タロウ,000-0001,見本県見本市${at}-2-3,000-${numberOf(at)}`;
    return `${identity},${PLANS[at % PLANS.length]},2024-04-01`;
  });
}

/** Month after month, as meter readers hand them in. Half of the customers are read by index. */
function writeReadings(path: string, customers: number) {
  const months = consecutiveMonths('2025-01', 12);
  writeLines(path, 'お客さま番号,検針日,使用量,指針', 12 * customers, (line) => {
    const [at, step] = [line % customers, Math.floor(line / customers)];
    const use = 10 + ((at * 7 + step * 13) % 190);
    const figures = at % 2 === 0 ? `${use},` : `,${(at % 5000) + step * 200 + use}`;
    return `${numberOf(at)},${months[step]}-${10 + (at % 18)},${figures}`;
  });
}

/** A whole process, from launch to exit. */
function timed(...args: string[]) {
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ['--import', REPORT_USE, ...args], {
    encoding: 'utf8',
  });
  const seconds = (performance.now() - start) / 1000;
  expect(status, stderr).toBe(0);
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(stderr.trim().split('\n').at(-1)!);
  const [megabytes, cpuSeconds] = [maxRSS / 1024, (userCPUTime + systemCPUTime) / 1e6];
  const text = `${seconds.toFixed(1)} s (${cpuSeconds.toFixed(1)} s of CPU), ${megabytes.toFixed(0)} MB`;
  return { seconds, megabytes, text, answer: stdout && JSON.parse(stdout) };
}

/** Previews and imports through the screen, while the page keeps asking the main process for something. */
async function longestStall(dataDir: string, file: string) {
  const app = await (process.env.GAS_QUOTE_EXECUTABLE ? launchDesktop : launchInBrowser)({ dataDir });
  onTestFinished(app.close);
  const { page } = app;
  page.setDefaultTimeout(10 * 60_000);
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  await press('お客さま');
  await press('取り込み');
  await page.getByRole('radio', { name: '検針' }).check();
  await app.chooseFile(file, () => press('ファイルを選ぶ'));
  await page.getByRole('button', { name: '取り込む' }).waitFor();

  await page.evaluate(`(async () => {
    const ask = () => window.desktop?.call('work.progress', {}) ??
      fetch('call', { method: 'POST', body: '{"name":"work.progress","input":{}}' }).then((answer) => answer.json());
    const watch = async () => {
      const start = performance.now();
      await ask();
      await new Promise(requestAnimationFrame);
      window.longestStall = Math.max(window.longestStall ?? 0, performance.now() - start);
      watch();
    };
    watch();
  })()`);
  // What the machine's other work costs, with no import running.
  await page.waitForTimeout(5000);
  const idle = await page.evaluate<number>('[window.longestStall, window.longestStall = 0][0]');
  await press('取り込む');
  await page.getByText('取り込みました').waitFor();
  return { idle, stall: await page.evaluate<number>('window.longestStall') };
}

test.each([10_000, 100_000])('import for %i customers', async (count) => {
  const folder = temporaryFolder();
  const at = (name: string) => join(folder, name);
  const say = (work: string, figures: string) => console.log(`${count} customers, ${work}: ${figures}`);
  const run = (dataDir: string, ...args: string[]) => timed(CLI, ...args, '--data', at(dataDir));
  writeCustomers(at('customers.csv'), count);
  writeReadings(at('readings.csv'), count);

  const customers = run('office', 'import', 'customers', at('customers.csv'));
  expect(customers.answer.added).toBe(count);
  say('import customers', customers.text);
  for (const copy of ['bare', 'workbook', 'window']) cpSync(at('office'), at(copy), { recursive: true });

  const bare = timed('test/bench/bare-import.ts', join(at('bare'), DATABASE_FILE), at('readings.csv'));
  const readings = run('office', 'import', 'readings', at('readings.csv'));
  expect(readings.answer.added).toBe(12 * count);
  const times = readings.seconds / bare.seconds;
  say('bare parse-and-insert of the readings', bare.text);
  say(
    'import readings',
    `${readings.text}; ${times.toFixed(2)}× bare (target ${TARGET.timesBare}×: ${verdict(times <= TARGET.timesBare)}; ` +
      `${TARGET.megabytes} MB: ${verdict(readings.megabytes < TARGET.megabytes)})`,
  );

  const again = run('office', 'import', 'readings', at('readings.csv'));
  expect(again.answer.unchanged).toBe(12 * count);
  say('import the same readings again', again.text);
  say('export readings as xlsx', run('office', 'export', 'readings', at('readings.xlsx')).text);
  const workbook = run('workbook', 'import', 'readings', at('readings.xlsx'));
  expect(workbook.answer.added).toBe(12 * count);
  say('import readings from xlsx', workbook.text);

  const { idle, stall } = await longestStall(at('window'), at('readings.csv'));
  say(
    'longest wait for a call and a frame during the import',
    `${stall.toFixed(0)} ms, against ${idle.toFixed(0)} ms when idle (target ${TARGET.stallMs} ms: ${verdict(stall <= TARGET.stallMs)})`,
  );
});
