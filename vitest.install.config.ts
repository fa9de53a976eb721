import { defineConfig } from 'vitest/config';

// These pack and install the project, so they are slow and need the package registry.
export default defineConfig({
  test: {
    globalSetup: 'test/support/build.ts',
    include: ['test/installed/*.check.ts'],
    fileParallelism: false,
    testTimeout: 10 * 60_000,
  },
});
