import { z } from 'zod';
import { call, fileHandleSchema, noInput, type FileHandle } from './call';
import type { Command } from './commands';

/** What only a window can do. In a browser, the renderer does these with the browser's own means. */
export const desktopCalls = {
  /** Null if the user cancels. */
  'desktop.chooseFile': call(
    'read',
    z.strictObject({ extensions: z.array(z.string().regex(/^\w+$/)) }),
  ).returns<FileHandle | null>(),
  'desktop.chooseFolder': call('read', noInput).returns<FileHandle | null>(),
  /** These three say whether the user went through with it. */
  'desktop.saveFile': call('read', fileHandleSchema).returns<boolean>(),
  'desktop.savePdf': call('read', z.strictObject({ name: z.string().max(500) })).returns<boolean>(),
  'desktop.print': call('read', noInput).returns<boolean>(),
  'desktop.reflect': call(
    'read',
    z.strictObject({ hasUnsavedInput: z.boolean(), isWorking: z.boolean().optional(), language: z.enum(['ja', 'en']) }),
  ).returns<null>(),
};

/** What the preload script puts on `window.desktop`. */
export interface DesktopBridge {
  call(name: string, input: unknown): Promise<unknown>;
  onCommand(listener: (command: Command) => void): void;
}
