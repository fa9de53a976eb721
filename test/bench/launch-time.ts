import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { ROOT_FLAGS } from '../support/launch.ts';
import { TODAY } from '../support/office';

/** Nothing looks at the app for this long, so that looking does not slow it. */
const LEFT_ALONE_MS = 1500;
const LAUNCH_MS = 60_000;

/** Why the packaged app cannot be run here, if it cannot. */
export function whyNoDesktop() {
  if (!process.env.GAS_QUOTE_EXECUTABLE) return 'GAS_QUOTE_EXECUTABLE does not name a packaged app';
  const hasDisplay = process.platform !== 'linux' || process.env.DISPLAY || process.env.WAYLAND_DISPLAY;
  return hasDisplay ? undefined : 'there is no display; run under xvfb-run';
}

const emptyMain = (isAccelerated: boolean) => `
  const { app, BrowserWindow } = require('electron');
  ${isAccelerated ? '' : 'app.disableHardwareAcceleration();'}
  app.setPath('userData', process.argv.at(-1));
  app.whenReady().then(() => new BrowserWindow({ width: 1366, height: 820 }).loadFile('index.html'));`;

/** The packaged app's own runtime, set up in `folder` to show one word in one window. Gives its executable. */
export function emptyElectron(executable: string, folder: string, { isAccelerated }: { isAccelerated: boolean }) {
  const [runtime, name] = [dirname(executable), basename(executable)];
  const app = join(folder, 'resources', 'app');
  mkdirSync(app, { recursive: true });
  // Electron looks for `resources` beside its real file, so that one cannot be a link.
  copyFileSync(executable, join(folder, name));
  for (const entry of readdirSync(runtime).filter((each) => each !== name && each !== 'resources')) {
    symlinkSync(join(runtime, entry), join(folder, entry));
  }
  writeFileSync(join(app, 'package.json'), JSON.stringify({ name: 'empty', version: '1.0.0', main: 'main.js' }));
  writeFileSync(join(app, 'main.js'), emptyMain(isAccelerated));
  writeFileSync(join(app, 'index.html'), '<!doctype html><output>empty</output>');
  return join(folder, name);
}

const FIRST_PAINT = `(() => {
  const [paint] = performance.getEntriesByName('first-contentful-paint');
  return paint && { at: performance.timeOrigin + paint.startTime, text: document.body.innerText };
})()`;

/** Milliseconds from starting the process to the first paint of any text, by the page's own clock, and what it shows. */
export async function timeLaunch(executable: string, dataDir: string) {
  const startedAt = Date.now();
  const app = spawn(executable, [...ROOT_FLAGS, '--remote-debugging-port=0', '--data', dataDir], {
    env: { ...process.env, GAS_QUOTE_TODAY: TODAY },
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: LAUNCH_MS,
  });
  const exited = once(app, 'exit');
  try {
    const port = await debuggingPort(app.stderr);
    app.stderr.resume();
    for (await sleep(LEFT_ALONE_MS); ; await sleep(500)) {
      const paint = await evaluate<{ at: number; text: string }>(port, FIRST_PAINT);
      if (paint) return { milliseconds: paint.at - startedAt, text: paint.text };
    }
  } finally {
    app.kill();
    await exited;
  }
}

async function debuggingPort(stderr: NodeJS.ReadableStream) {
  for await (const line of createInterface(stderr)) {
    const port = /^DevTools listening on ws:\/\/127\.0\.0\.1:(\d+)/.exec(line)?.[1];
    if (port) return port;
  }
  throw new Error('The app quit before it opened a window');
}

async function evaluate<Value>(port: string, expression: string): Promise<Value | undefined> {
  const [page] = await (await fetch(`http://127.0.0.1:${port}/json`)).json();
  if (!page) return undefined;
  const socket = new WebSocket(page.webSocketDebuggerUrl);
  const signal = AbortSignal.timeout(LAUNCH_MS);
  await once(socket, 'open', { signal });
  socket.send(JSON.stringify({ id: 1, method: 'Runtime.evaluate', params: { expression, returnByValue: true } }));
  const [{ data }] = await once(socket, 'message', { signal });
  socket.close();
  return JSON.parse(data).result?.result.value;
}
