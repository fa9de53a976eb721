import type { SyntheticEvent } from 'react';
import { useAtom } from './atom';
import { isChanging, lateChanges } from './queries';

interface HeldInput {
  onChangeCapture(event: SyntheticEvent): void;
  onPasteCapture(event: SyntheticEvent): void;
  'data-held'?: true;
}

function hold(event: SyntheticEvent): void {
  if (isChanging()) event.stopPropagation();
}

/**
 * The props for a form that closes once it is saved, and would take later input with it. Its fields accept none
 * until the save is answered. They are not disabled, which would cost them the focus.
 */
export function useHeldInput(): HeldInput {
  return { onChangeCapture: hold, onPasteCapture: hold, 'data-held': useAtom(lateChanges) > 0 || undefined };
}
