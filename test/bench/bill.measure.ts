import { onTestFinished, test } from 'vitest';
import { launchInBrowser } from '../support/launch.ts';
import { temporaryFolder } from '../support/office';
import { reportTimes, timeKeystrokes } from './keystroke';

test('keystroke to new total', async () => {
  const app = await launchInBrowser({ dataDir: temporaryFolder() });
  onTestFinished(app.close);
  const { page } = app;
  await page.getByLabel('料金プラン').selectOption('shinshu-hot-water-heating');
  const uses = Array.from({ length: 70 }, (_, index) => String(101 + ((index * 137) % 800)));
  const times = await timeKeystrokes(
    page.getByRole('textbox', { name: '使用量' }),
    page.getByRole('status', { name: '合計（税込）' }),
    uses,
  );
  reportTimes('Bill, keystroke to new total', times, 16);
});
