import { keepPreviousData, QueryClient, useQuery } from '@tanstack/react-query';
import type { CallInput, CallName, CallOutput } from '../../shared/calls';
import type { Refusal, Result } from '../../shared/result';
import { Atom } from './atom';
import { host } from './host';
import { noteWork } from './toasts';

export const queryClient: QueryClient = new QueryClient({
  // Every call is local, so it must run while the machine is offline.
  defaultOptions: { queries: { networkMode: 'always', retry: false, gcTime: 60_000 } },
});

export interface Fetched<Value> {
  value?: Value;
  refusal?: Refusal;
}

/**
 * Reads through a call, again after every `perform`. A null input reads nothing.
 * With `keepPrevious`, a list keeps its rows while the next page or search is on its way.
 */
export function useCall<Name extends CallName>(
  name: Name,
  input: CallInput<Name> | null,
  { keepPrevious = false }: { keepPrevious?: boolean } = {},
): Fetched<CallOutput<Name>> {
  const { data, error } = useQuery<CallOutput<Name>, Refusal>({
    queryKey: [name, input],
    // Thrown, so that a failed refresh leaves the last good value on screen.
    queryFn: async () => {
      const result = await host.call(name, input as CallInput<Name>);
      if (!result.ok) throw result.refusal;
      return result.value;
    },
    enabled: input !== null,
    placeholderData: keepPrevious ? (keepPreviousData as never) : undefined,
  });
  return { value: data, refusal: error ?? undefined };
}

/** Makes a change. By the time it answers, what is on screen has been read again, whether it was refused or not. */
export async function perform<Name extends CallName>(
  name: Name,
  input: CallInput<Name>,
): Promise<Result<CallOutput<Name>>> {
  noteWork();
  const result = await host.call(name, input);
  await queryClient.invalidateQueries();
  return result;
}

/** The title of the `long` call under way. */
export const longWorkTitle: Atom<string | undefined> = new Atom<string | undefined>(undefined);

/** `perform`, behind a dialog with progress and Cancel. */
export async function performLong<Name extends CallName>(
  title: string,
  name: Name,
  input: CallInput<Name>,
): Promise<Result<CallOutput<Name>>> {
  longWorkTitle.set(title);
  return perform(name, input).finally(() => longWorkTitle.set(undefined));
}
