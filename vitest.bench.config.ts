import { defineConfig } from 'vitest/config';

// Benchmarks report figures and assert none. They run one after another, so that none disturbs the next.
export default defineConfig({
  test: {
    include: ['test/bench/*.measure.ts'],
    fileParallelism: false,
    disableConsoleIntercept: true,
    testTimeout: 30 * 60_000,
    hookTimeout: 30 * 60_000,
  },
});
