import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, ipcMain } from 'electron';
import { CALL_CHANNEL } from '../shared/calls/channels';
import { desktopCalls } from '../shared/calls/desktop';
import { ok } from '../shared/result';
import { systemRefusal } from '../shared/text/refusals/system';
import { entryOf, runHandler } from './dispatch';
import { dataDirFrom } from './environment';
import { logError } from './error-log';
import { refusalFor } from './failures';
import type { Handlers } from './handlers/handler';
import { showMenu } from './menu';
import { printHandlers } from './print';
import { Session } from './session';
import { dialogHandlers, isFromOurPage, openWindow, registerScheme, type Desktop } from './window';

const desktopHandlers: Handlers<typeof desktopCalls, Desktop> = {
  ...dialogHandlers,
  ...printHandlers,
  'desktop.reflect': ({ hasUnsavedInput, language }, desktop) => {
    if (language !== desktop.language) showMenu(desktop.window, language);
    Object.assign(desktop, { hasUnsavedInput, language });
    return ok(null);
  },
};

async function start(dataDir: string): Promise<void> {
  await app.whenReady();
  const session = new Session(dataDir);
  const desktop = openWindow(dataDir, session.files);
  const { window } = desktop;
  showMenu(window, desktop.language);

  ipcMain.handle(CALL_CHANNEL, (event, name: unknown, input: unknown) => {
    if (!isFromOurPage(event, window)) return systemRefusal.unknownCall();
    if (!entryOf(desktopCalls, name)) return session.call(name, input);
    return runHandler(desktopCalls, desktopHandlers, name, input, desktop).catch((error) => refusalFor(error, dataDir));
  });
  app.on('second-instance', () => {
    if (window.isMinimized()) window.restore();
    window.show();
    window.focus();
  });
  app.on('window-all-closed', () => void session.close().finally(() => app.quit()));
  app.on('will-quit', () => void session.close());
}

/**
 * Chromium's own files stay with the data, so the single-instance lock is one for each data folder. Where nothing
 * can be written the lock would fail, and the app would quit without saying why.
 */
function chromiumFolderFor(dataDir: string): string {
  try {
    const folder = join(dataDir, 'chromium');
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'writable'), 'yes');
    return folder;
  } catch {
    return app.getPath('userData');
  }
}

const { data } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false,
}).values;
const dataDir = dataDirFrom(typeof data === 'string' ? data : undefined);

process.on('uncaughtException', (error) => logError(dataDir, error, 'main'));
app.setPath('userData', chromiumFolderFor(dataDir));
// Left alone, Chromium would search the network for a proxy, and could look names up ahead of any request.
app.commandLine.appendSwitch('no-proxy-server');
app.commandLine.appendSwitch('host-resolver-rules', 'MAP * ~NOTFOUND');
registerScheme();
if (app.requestSingleInstanceLock()) void start(dataDir);
else app.quit();
