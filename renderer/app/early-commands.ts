import { flushSync } from 'react-dom';

export interface Loadable {
  load(): Promise<unknown>;
  isLoaded(): boolean;
}

/**
 * Wraps `run` for the first moments after launch, when what a command opens has not loaded yet. The command then
 * waits for `load`, and what is typed after it goes to the field that it leads to, not to the one left behind.
 */
export function waitingFor<Command>(
  { load, isLoaded }: Loadable,
  run: (command: Command) => void,
): (command: Command) => void {
  return async (command) => {
    if (isLoaded()) return run(command);
    let typed = '';
    const hold = (event: KeyboardEvent): void => {
      if (event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      if (event.key.length === 1) typed += event.key;
    };
    const origin = document.activeElement;
    window.addEventListener('keydown', hold);
    try {
      await load();
      flushSync(() => run(command));
      await new Promise(requestAnimationFrame);
    } finally {
      window.removeEventListener('keydown', hold);
    }
    if (typed && document.activeElement !== origin) document.execCommand('insertText', false, typed);
  };
}
