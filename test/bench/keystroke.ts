import type { Locator } from '@playwright/test';

/**
 * Types into a field of the real page, and times each keystroke from the key's event until `result` shows a new
 * figure and the page is laid out again. Each of `texts` is typed over the last, and must change the result.
 */
export async function timeKeystrokes(field: Locator, result: Locator, texts: string[]) {
  const page = field.page();
  await result.evaluate((element) => {
    const times: number[] = [];
    let pressedAt: number | undefined;
    Object.assign(window, { keystrokeTimes: times });
    addEventListener('keydown', (event) => (pressedAt = event.timeStamp), { capture: true });
    new MutationObserver(() => {
      void document.body.offsetHeight;
      if (pressedAt !== undefined) times.push(performance.now() - pressedAt);
      pressedAt = undefined;
    }).observe(element, { subtree: true, childList: true, characterData: true });
  });
  for (const text of texts) {
    await field.selectText();
    await page.keyboard.type(text, { delay: 60 });
  }
  return (await page.evaluate('window.keystrokeTimes')) as number[];
}

export function percentile(values: number[], percent: number) {
  return values.toSorted((a, b) => a - b)[Math.ceil((values.length * percent) / 100) - 1]!;
}

/** One line of the report. */
export function reportTimes(work: string, times: number[], targetMs: number) {
  const [median, p95] = [percentile(times, 50), percentile(times, 95)];
  console.log(
    `${work}: median ${median.toFixed(1)} ms, 95% ${p95.toFixed(1)} ms over ${times.length} (target ${targetMs} ms: ${p95 <= targetMs ? 'met' : 'MISSED'})`,
  );
}
