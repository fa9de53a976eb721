import { desktopCalls } from '../shared/calls/desktop';
import { ok, type Result } from '../shared/result';
import { entryOf, runHandler } from './dispatch';
import { refusalFor } from './failures';
import type { Handlers } from './handlers/handler';
import { showMenu } from './menu';
import { printHandlers } from './print';
import { Session } from './session';
import { dialogHandlers, type Desktop } from './window';

const desktopHandlers: Handlers<typeof desktopCalls, Desktop> = {
  ...dialogHandlers,
  ...printHandlers,
  'desktop.reflect': ({ hasUnsavedInput, language }, desktop) => {
    if (language !== desktop.language) showMenu(desktop.window, language);
    Object.assign(desktop, { hasUnsavedInput, language });
    return ok(null);
  },
};

/** A session that also carries out the calls that only a window can. */
export function desktopSession(dataDir: string, desktop: Desktop): Pick<Session, 'call' | 'close'> {
  const session = new Session(dataDir, desktop.files);
  return {
    call: (name, input): Promise<Result<unknown>> =>
      entryOf(desktopCalls, name)
        ? runHandler(desktopCalls, desktopHandlers, name, input, desktop).catch((error) => refusalFor(error, dataDir))
        : session.call(name, input),
    close: () => session.close(),
  };
}
