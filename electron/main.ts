import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { app, ipcMain } from 'electron';
import { CALL_CHANNEL } from '../shared/calls/channels';
import { desktopCalls } from '../shared/calls/desktop';
import { ok } from '../shared/result';
import { systemRefusal } from '../shared/text/refusals/system';
import { entryOf, runHandler } from './dispatch';
import { dataDirFrom } from './environment';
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
    window.focus();
  });
  app.on('window-all-closed', () => void session.close().finally(() => app.quit()));
  app.on('will-quit', () => void session.close());
}

const { data } = parseArgs({
  args: process.argv.slice(1),
  options: { data: { type: 'string' } },
  strict: false,
}).values;
const dataDir = dataDirFrom(typeof data === 'string' ? data : undefined);

// Chromium's own files stay with the data, so the single-instance lock is one for each data folder.
app.setPath('userData', join(dataDir, 'chromium'));
registerScheme();
if (app.requestSingleInstanceLock()) void start(dataDir);
else app.quit();
