import { handledCalls } from '../shared/calls';
import type { Call } from '../shared/calls/call';
import { recoveryCalls } from '../shared/calls/backups';
import type { Result } from '../shared/result';
import { parseInput } from '../shared/text/refusals/input';
import { systemRefusal } from '../shared/text/refusals/system';
import { refusalFor } from './failures';
import { handlers } from './handlers';
import type { Office } from './handlers/handler';
import { recoveryHandlers, type ClosedOffice } from './handlers/backups';

export function entryOf(table: Record<string, Call>, name: unknown): Call | undefined {
  return typeof name === 'string' && Object.hasOwn(table, name) ? table[name] : undefined;
}

/** Validates the input against the table, then runs the handler of that name. */
export async function runHandler<Context>(
  table: Record<string, Call>,
  handlersByName: Record<string, (input: never, context: Context) => unknown>,
  name: unknown,
  input: unknown,
  context: Context,
): Promise<Result<unknown>> {
  const entry = entryOf(table, name);
  const handler = entry && handlersByName[name as string];
  if (!handler) return systemRefusal.unknownCall();
  const parsed = parseInput(entry.input, input);
  return parsed.ok ? (handler(parsed.value as never, context) as Result<unknown>) : parsed;
}

const transactional = Object.fromEntries(
  Object.entries(handlers).map(([name, handler]) => {
    const run = handler as (input: never, office: Office) => Result<unknown>;
    const inTransaction: typeof run = (input, office) => office.store.transaction(() => run(input, office));
    return [name, entryOf(handledCalls, name)?.kind === 'write' ? inTransaction : run];
  }),
);

/** Carries out a call on this thread. It never throws: every failure comes back as a refusal. */
export function dispatch(office: Office, name: unknown, input: unknown): Promise<Result<unknown>> {
  return runHandler(handledCalls, transactional, name, input, office).catch((error) =>
    refusalFor(error, office.dataDir, String(name)),
  );
}

/** `dispatch` for the calls that need no open database. */
export function dispatchRecovery(office: ClosedOffice, name: unknown, input: unknown): Promise<Result<unknown>> {
  return runHandler(recoveryCalls, recoveryHandlers, name, input, office).catch((error) =>
    refusalFor(error, office.dataDir, String(name)),
  );
}
