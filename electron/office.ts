import { openStore } from '../db/open';
import type { CallInput, CallName, CallOutput } from '../shared/calls';
import { ok, type Result } from '../shared/result';
import { dispatch } from './dispatch';
import { systemEnvironment } from './environment';
import { refusalFor } from './failures';
import { FileShelf } from './files/shelf';
import { NO_PROGRESS, type Office } from './handlers/handler';

export async function openOffice(dataDir: string, files: FileShelf = new FileShelf()): Promise<Result<Office>> {
  try {
    const store = await openStore(dataDir, systemEnvironment());
    return store.ok ? ok({ store: store.value, dataDir, files, progress: NO_PROGRESS }) : store;
  } catch (error) {
    return refusalFor(error, dataDir);
  }
}

export function closeOffice({ store, files }: Office): void {
  store.close();
  files.clear();
}

/** `dispatch` with the table's types, for the command line and tests. */
export function callOffice<Name extends CallName>(
  office: Office,
  name: Name,
  input: CallInput<Name>,
): Promise<Result<CallOutput<Name>>> {
  return dispatch(office, name, input) as Promise<Result<CallOutput<Name>>>;
}
