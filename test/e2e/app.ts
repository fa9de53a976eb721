import { test as base, expect } from '@playwright/test';
import { launchDesktop, launchInBrowser, type RunningApp } from '../support/launch.ts';

export { expect };

interface Fixtures {
  dataDir: string;
  /** Starts the app on the test's data folder, under the project's host, quitting the one before. */
  start(options?: { today?: string }): Promise<RunningApp>;
}

export const test = base.extend<Fixtures>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  dataDir: ({}, use, { outputDir }) => use(`${outputDir}/data`),
  start: async ({ dataDir }, use, { project }) => {
    const launch = project.name === 'desktop' ? launchDesktop : launchInBrowser;
    const pageErrors: Error[] = [];
    let app: RunningApp | undefined;
    await use(async (options) => {
      await app?.close();
      app = await launch({ dataDir, ...options });
      app.page.on('pageerror', (error) => pageErrors.push(error));
      await app.page.locator('main:not(:has([aria-busy]))').waitFor();
      return app;
    });
    await app?.close();
    expect(pageErrors).toEqual([]);
  },
});
