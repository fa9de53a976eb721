import AxeBuilder from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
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
      await app.page.getByRole('main').waitFor();
      return app;
    });
    await app?.close();
    expect(pageErrors).toEqual([]);
  },
});

export async function openScreen(page: Page, name: string) {
  await page.getByRole('navigation').getByRole('button', { name, exact: true }).click();
  await expect(page.getByRole('heading', { level: 1, name })).toBeVisible();
}

export async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html).join(' ')}`)).toEqual([]);
}
