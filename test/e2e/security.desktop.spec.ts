import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'yaml';
import { packagedApp } from '../support/launch.ts';
import { expect, test as base } from './app.ts';

const HOME = 'app://gas-quote/';

/** Every attempt below is aimed at this listener of the test's own, which must see none of them. */
const test = base.extend<{ listener: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  listener: async ({}, use) => {
    let connections = 0;
    const server = createServer((_request, response) => response.end()).listen(0, '127.0.0.1');
    server.on('connection', () => (connections += 1));
    await once(server, 'listening');
    const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    await use(url);
    // The one connection that it does see shows that it was listening.
    await fetch(url);
    server.closeAllConnections();
    server.close();
    expect(connections).toBe(1);
  },
});

test('the page is sandboxed and isolated, and has two functions instead of Node', async ({ start }) => {
  const { page, electron } = await start();
  const preferences = await electron!.evaluate(({ BrowserWindow }) =>
    Reflect.get(BrowserWindow.getAllWindows()[0]!.webContents, 'getLastWebPreferences').call(
      BrowserWindow.getAllWindows()[0]!.webContents,
    ),
  );
  expect(preferences).toMatchObject({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    webSecurity: true,
  });
  expect(await page.evaluate('[typeof require, typeof process, typeof Buffer, ...Object.keys(desktop)]')).toEqual([
    ...['undefined', 'undefined', 'undefined'],
    ...['call', 'onCommand'],
  ]);
});

test('markup that reached the page could run no script', async ({ start }) => {
  const { page } = await start();
  await page.evaluate(() => {
    const blocked: string[] = [];
    Object.assign(window, { blocked });
    document.addEventListener('securitypolicyviolation', (event) => blocked.push(event.effectiveDirective));
    document.body.append(Object.assign(document.createElement('script'), { text: 'window.hasRun = true' }));
    document.body.insertAdjacentHTML('beforeend', '<img src="none.png" onerror="window.hasRun = true">');
  });
  await expect.poll(() => page.evaluate('blocked.sort()')).toEqual(['script-src-attr', 'script-src-elem']);
  expect(await page.evaluate('window.hasRun')).toBeUndefined();
});

test('no request leaves the page or its session', async ({ start, listener }) => {
  const { page, electron } = await start();
  const fromPage = await page.evaluate(async (url) => {
    const outcomeOf = (target: EventTarget) =>
      new Promise((resolve) =>
        ['load', 'open', 'error'].forEach((type) => target.addEventListener(type, () => resolve(type))),
      );
    navigator.sendBeacon(url);
    return [
      await fetch(url, { mode: 'no-cors' }).catch(() => 'error'),
      await outcomeOf(Object.assign(new Image(), { src: url })),
      await outcomeOf(new WebSocket(url.replace('http', 'ws'))),
    ];
  }, listener);
  expect(fromPage).toEqual(['error', 'error', 'error']);

  // A page with no content security policy meets the second guard.
  const withoutPolicy = await electron!.evaluate(async ({ BrowserWindow }, url) => {
    const window = new BrowserWindow({ show: false });
    const outcome = await window.loadURL(url).catch((error) => error.code);
    window.destroy();
    return outcome;
  }, listener);
  expect(withoutPolicy).toBe('ERR_BLOCKED_BY_CLIENT');
});

test('the page cannot open a window or go elsewhere', async ({ start, listener }) => {
  const { page, electron } = await start();
  expect(await page.evaluate((url) => window.open(url), listener)).toBeNull();
  const after = await electron!.evaluate(async ({ BrowserWindow }, url) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    const attempt = new Promise((resolve) =>
      webContents.once('will-navigate', (event) => resolve(event.defaultPrevented)),
    );
    await webContents.executeJavaScript(`void (location.href = ${JSON.stringify(url)})`);
    return { wasPrevented: await attempt, url: webContents.getURL(), windows: BrowserWindow.getAllWindows().length };
  }, listener);
  expect(after).toEqual({ wasPrevented: true, url: HOME, windows: 1 });
});

test('every permission is denied', async ({ start }) => {
  const { page } = await start();
  const answers = await page.evaluate(async () => [
    await Notification.requestPermission(),
    (await navigator.permissions.query({ name: 'geolocation' })).state,
    (await navigator.permissions.query({ name: 'camera' })).state,
  ]);
  expect(answers).toEqual(['denied', 'denied', 'denied']);
});

test('a call from any other window is refused, even with the same page and bridge', async ({ start }) => {
  const { page, electron } = await start();
  const CALL = "desktop.call('office.state', {})";
  const preload = join(dirname(packagedApp()), 'resources', 'app.asar', 'out', 'preload', 'preload.cjs');
  const fromOther = await electron!.evaluate(
    async ({ BrowserWindow }, { preload, HOME, CALL }) => {
      const window = new BrowserWindow({ show: false, webPreferences: { preload } });
      await window.loadURL(HOME);
      const answer = await window.webContents.executeJavaScript(CALL);
      window.destroy();
      return answer;
    },
    { preload, HOME, CALL },
  );
  expect(fromOther).toMatchObject({ ok: false, refusal: { code: 'unknown-call' } });
  expect(await page.evaluate(CALL)).toMatchObject({ ok: true });
});

test('the page cannot name a file', async ({ start }, info) => {
  const { page } = await start();
  const path = info.outputPath('private.js');
  writeFileSync(path, 'window.hasRun = true');
  const read = (url: string) =>
    page.evaluate(
      (url) =>
        fetch(url).then(
          ({ ok }) => ok,
          () => false,
        ),
      url,
    );
  expect([await read(pathToFileURL(path).href), await read(HOME + encodeURIComponent(path))]).toEqual([false, false]);
  expect(
    await page.evaluate(`desktop.call('desktop.saveFile', ${JSON.stringify({ token: path, name: 'a.js' })})`),
  ).toMatchObject({
    refusal: { code: 'invalid-request' },
  });
});

test('the package is built with fuses, and without the browser host', () => {
  expect(parse(readFileSync('electron-builder.yml', 'utf8')).electronFuses).toMatchObject({
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    onlyLoadAppFromAsar: true,
    enableEmbeddedAsarIntegrityValidation: true,
  });
  const archive = readFileSync(join(dirname(packagedApp()), 'resources', 'app.asar'));
  expect([archive.includes('requestSingleInstanceLock'), archive.includes('startBrowserHost')]).toEqual([true, false]);
});
