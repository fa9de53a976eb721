/** A window that starts out of sight paints nothing. */
const LONGEST_WAIT_MS = 1500;

/** For work that would only delay the first screen. */
export const firstPaint: Promise<void> = new Promise((resolve) => {
  setTimeout(resolve, LONGEST_WAIT_MS);
  new PerformanceObserver((list) => {
    if (list.getEntriesByName('first-contentful-paint').length > 0) resolve();
  }).observe({ type: 'paint', buffered: true });
});
