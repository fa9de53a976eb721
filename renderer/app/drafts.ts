import type { ScreenName } from '../../shared/calls/commands';
import { Atom, useAtom } from './atom';

type DraftKey = `${ScreenName}/${string}`;

interface Entry {
  value: unknown;
  isUnsaved: boolean;
}

const entries = new Map<DraftKey, Atom<Entry | undefined>>();

/** The names of the screens that hold unsaved input, joined by spaces. */
export const unsavedScreens: Atom<string> = new Atom('');

function atomFor(key: DraftKey): Atom<Entry | undefined> {
  const atom = entries.get(key) ?? new Atom<Entry | undefined>(undefined);
  entries.set(key, atom);
  return atom;
}

function store(key: DraftKey, entry: Entry | undefined): void {
  atomFor(key).set(entry);
  const unsaved = [...entries].filter(([, atom]) => atom.get()?.isUnsaved).map(([each]) => each.split('/')[0]);
  unsavedScreens.set([...new Set(unsaved)].join(' '));
}

export interface Draft<Value> {
  value: Value;
  isUnsaved: boolean;
  set(value: Value): void;
  patch(changes: Partial<Value>): void;
  /** The props that tie a control to one field: `<Field {...draft.bind('name')} />`. */
  bind<Key extends keyof Value>(key: Key): { value: Value[Key]; onChange(value: Value[Key]): void };
  /** Keeps the input on screen, but closing no longer asks about it. */
  markSaved(): void;
  /** Goes back to `saved`. */
  discard(): void;
}

/** Input that survives moving between screens and is asked about on closing. It shows `saved` until edited. */
export function useDraft<Value>(key: DraftKey, saved: Value): Draft<Value> {
  const atom = atomFor(key);
  const entry = useAtom(atom);
  const latest = (): Value => (atom.get()?.value as Value | undefined) ?? saved;
  const set = (value: Value): void => store(key, { value, isUnsaved: JSON.stringify(value) !== JSON.stringify(saved) });
  const patch = (changes: Partial<Value>): void => set({ ...latest(), ...changes });
  const value = (entry?.value as Value | undefined) ?? saved;
  return {
    value,
    isUnsaved: entry?.isUnsaved ?? false,
    set,
    patch,
    bind: (field) => ({ value: value[field], onChange: (next) => set({ ...latest(), [field]: next }) }),
    markSaved: () => store(key, { value: latest(), isUnsaved: false }),
    discard: () => store(key, undefined),
  };
}

/** Drops every draft under a prefix, as when its record is deleted or the database is restored. */
export function discardDrafts(prefix: string): void {
  for (const key of entries.keys()) if (key.startsWith(prefix)) store(key, undefined);
}
