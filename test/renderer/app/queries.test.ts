import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { lateChanges, perform, performLong, queryClient, readLong } from '../../../renderer/app/queries';

const ANSWER_MS = 2000;

vi.mock('../../../renderer/app/host', () => ({
  host: { call: () => new Promise((resolve) => setTimeout(resolve, ANSWER_MS, { ok: true, value: null })) },
}));

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

test('a change counts as late after a moment, and until it is answered', async () => {
  void perform('samples.add', {});
  const seen = [];
  for (const wait of [100, 1000, 1000]) {
    await vi.advanceTimersByTimeAsync(wait);
    seen.push(lateChanges.get());
  }
  expect(seen).toEqual([0, 1, 0]);
});

test('the lists are read again after long work only if it changes something', async () => {
  const isStaleAfter = async (work: Promise<unknown>) => {
    queryClient.setQueryData(['samples.count'], 0);
    await Promise.all([work, vi.advanceTimersByTimeAsync(ANSWER_MS)]);
    return queryClient.getQueryState(['samples.count'])?.isInvalidated;
  };
  expect(await isStaleAfter(readLong('Repricing', 'reprice.run', { from: '2026-01', to: '2026-12' }))).toBe(false);
  expect(await isStaleAfter(performLong('Backing up', 'backups.now', {}))).toBe(true);
});
