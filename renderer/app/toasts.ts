import type { Refusal, Result } from '../../shared/result';
import { Atom } from './atom';

export interface Toast {
  id: number;
  content: string | Refusal;
  undo?: () => Promise<Result<unknown>>;
}

const SHOWN_MS = 5000;
const MOST_SHOWN = 3;

export const toasts: Atom<Toast[]> = new Atom<Toast[]>([]);
let lastId = 0;

/** Says what was done, or why not. One that offers to undo, or tells of a refusal, stays until it is dismissed. */
export function toast(content: Toast['content'], undo?: Toast['undo']): void {
  const id = (lastId += 1);
  toasts.set([...toasts.get(), { id, content, undo }].slice(-MOST_SHOWN));
  if (!undo && typeof content === 'string') setTimeout(() => dismissToast(id), SHOWN_MS);
}

export function dismissToast(id: number): void {
  toasts.set(toasts.get().filter((other) => other.id !== id));
}

/** For actions with no field for a refusal to stand beside: toasts it, and says whether all went well. */
export function succeeded<Value>(result: Result<Value>): result is { ok: true; value: Value } {
  if (!result.ok) toast(result.refusal);
  return result.ok;
}
