import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { ElectronApplication } from '@playwright/test';
import Database from 'better-sqlite3';
import { launchDesktop, packagedApp, ROOT_FLAGS } from '../support/launch.ts';
import { customerNames, databaseFile } from '../support/storage.ts';
import { expect, test } from './app.ts';
import { button, openScreen } from './page.ts';

const chooseFromMenu = (electron: ElectronApplication, id: string) =>
  electron.evaluate(({ Menu }, id) => Menu.getApplicationMenu()!.getMenuItemById(id)!.click(), id);

const windowState = (electron: ElectronApplication) =>
  electron.evaluate(({ BrowserWindow }) =>
    BrowserWindow.getAllWindows().map((window) => ({ ...window.getBounds(), isVisible: window.isVisible() })),
  );

/** Gives the question that closing asks, and answers that it should go back. */
const tryToClose = (electron: ElectronApplication) =>
  electron.evaluate(
    ({ BrowserWindow, dialog }) =>
      new Promise((resolve) => {
        const goBack = (_window: unknown, { message, cancelId }: Electron.MessageBoxSyncOptions) => {
          resolve(message);
          return cancelId;
        };
        Object.assign(dialog, { showMessageBoxSync: goBack });
        BrowserWindow.getAllWindows()[0]!.close();
      }),
  );

test('closing with unsaved input asks first, and going back keeps the input', async ({ start }) => {
  const { page, electron } = await start();
  await openScreen(page, 'お客さま');
  await page.getByRole('button', { name: '新規登録' }).click();
  await page.getByRole('textbox', { name: '氏名・名称' }).fill('書きかけ');
  await openScreen(page, '設定');

  expect(await tryToClose(electron!)).toContain('保存していない入力があります');
  await openScreen(page, 'お客さま');
  await expect(page.getByRole('textbox', { name: '氏名・名称' })).toHaveValue('書きかけ');
});

test('closing during an import asks first, and going back lets it finish', async ({ start, dataDir }) => {
  const app = await start();
  const { page, electron } = app;
  await openScreen(page, 'お客さま');
  await button(page, '取り込み').click();
  await app.chooseFile(resolve('test/fixtures/imports/customers.csv'), () => button(page, 'ファイルを選ぶ').click());
  await button(page, '取り込む').waitFor();

  // The lock keeps the import under way.
  const other = new Database(databaseFile(dataDir)).exec('BEGIN IMMEDIATE');
  try {
    await button(page, '取り込む').click();
    await button(page, '中止').waitFor();
    expect(await tryToClose(electron!)).toContain('処理の途中です');
  } finally {
    other.close();
  }
  await expect(page.getByText('取り込みました')).toBeVisible();
});

test('the window opens where it was closed, unless that is off every screen', async ({ start, dataDir }) => {
  const { electron } = await start();
  await electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setPosition(37, 41));
  await expect.poll(() => windowState(electron!)).toMatchObject([{ x: 37, y: 41 }]);
  expect(await windowState((await start()).electron!)).toMatchObject([{ x: 37, y: 41 }]);

  const unplugged = `${dataDir}-unplugged`;
  mkdirSync(unplugged);
  const place = { x: 50_000, y: 0, width: 1100, height: 700, isMaximized: false };
  writeFileSync(`${unplugged}/window.json`, JSON.stringify(place));
  const app = await launchDesktop({ dataDir: unplugged });
  const [window] = await windowState(app.electron!).finally(app.close);
  expect(window!.x).toBeLessThan(1000);
});

test('the native menu changes screens, and makes, saves, finds and prints', async ({ start }) => {
  const { page, electron } = await start();
  const choose = (id: string) => chooseFromMenu(electron!, id);
  const screens = {
    ...{ annual: '年間見積', issued: '見積履歴', prices: '原料価格', tariffs: '料金表' },
    ...{ settings: '設定', bill: '料金試算', customers: 'お客さま' },
  };
  await expect(page.getByRole('heading', { level: 1, name: '料金試算' })).toBeVisible();
  for (const [id, name] of Object.entries(screens)) {
    await choose(id);
    await expect(page.getByRole('navigation').locator('[aria-current]')).toHaveText(name);
  }
  await expect(page.getByRole('heading', { level: 1, name: 'お客さま' })).toBeVisible();

  await choose('new');
  await page.getByRole('textbox', { name: '氏名・名称' }).fill('献立 太郎');
  await choose('save');
  await expect(page.getByRole('heading', { name: '献立 太郎' })).toBeVisible();
  await choose('find');
  await expect(page.getByRole('textbox', { name: '検索' })).toBeFocused();
  await choose('bill');
  await page.getByRole('textbox', { name: '今回検針日', exact: true }).fill('2023/3/15');
  await choose('print');
  await expect(page.getByRole('dialog').getByRole('textbox', { name: '宛名' })).toBeVisible();
});

test('a second launch brings up the first window, and ends', async ({ start, dataDir }) => {
  const { electron } = await start();
  await electron!.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.hide());
  const second = spawn(packagedApp(), [...ROOT_FLAGS, '--data', dataDir], { stdio: 'ignore', timeout: 60_000 });
  expect(await once(second, 'exit')).toEqual([0, null]);
  await expect.poll(() => windowState(electron!)).toMatchObject([{ isVisible: true }]);
});

test('a data folder that cannot be written still gets a window that says so', async ({ start, dataDir }) => {
  mkdirSync(dirname(dataDir), { recursive: true });
  writeFileSync(dataDir, 'a file where the folder should be');
  const { page } = await start();
  await expect(page.getByRole('alert')).toContainText('に書き込めません');
});

test('a backup cannot be saved over the database, and quitting leaves that in one file', async ({ dataDir }) => {
  const { page, electron, close } = await launchDesktop({ dataDir });
  try {
    await openScreen(page, 'お客さま');
    await page.getByRole('button', { name: '新規登録' }).click();
    await page.getByRole('textbox', { name: '氏名・名称' }).fill('残る 人');
    await page.keyboard.press('Control+s');
    await expect(page.getByRole('heading', { name: '残る 人' })).toBeVisible();

    await electron!.evaluate(({ dialog }, filePath) => {
      Object.assign(dialog, { showSaveDialog: async () => ({ canceled: false, filePath }) });
    }, databaseFile(dataDir));
    await openScreen(page, '設定');
    await page.getByRole('tab', { name: 'バックアップ' }).click();
    await page.getByRole('button', { name: 'ファイルに保存…' }).click();
    await expect(page.getByText('使用中のデータのファイルのため、上書きできません')).toBeVisible();
  } finally {
    await close();
  }
  expect(readdirSync(dataDir).filter((name) => name.startsWith('gas-quote'))).toEqual(['gas-quote.sqlite']);
  expect(customerNames(databaseFile(dataDir))).toEqual(['残る 人']);
});
