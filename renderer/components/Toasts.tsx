import { useEffect, useEffectEvent, type ReactNode } from 'react';
import { commonText } from '../../shared/text/messages/common';
import { useAtom } from '../app/atom';
import { useFormats, useText } from '../app/office';
import { dismissToast, succeeded, toast, toasts, type Toast } from '../app/toasts';
import { Button } from './Button';

export function Toasts(): ReactNode {
  const t = useText(commonText);
  const formats = useFormats();
  const takeBack = async ({ id, undo }: Toast): Promise<void> => {
    const result = await undo?.();
    if (!result || !succeeded(result)) return;
    dismissToast(id);
    toast(t.undone);
  };

  // In a field, Ctrl+Z is the field's own.
  const undoByKey = useEffectEvent(({ code, ctrlKey, metaKey, shiftKey, target }: KeyboardEvent) => {
    const latest = toasts.get().findLast(({ undo }) => undo);
    const isTyping = target instanceof Element && target.matches('input, textarea');
    if (latest && code === 'KeyZ' && (ctrlKey || metaKey) && !shiftKey && !isTyping) void takeBack(latest);
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => undoByKey(event);
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);

  return (
    // The attribute keeps toasts within reach while a dialog makes the rest of the page inert.
    <div className="toasts" role="status" data-react-aria-top-layer>
      {useAtom(toasts).map((each) => (
        <div key={each.id} className={typeof each.content === 'string' ? 'toast' : 'toast error'}>
          <span>{typeof each.content === 'string' ? each.content : formats.say(each.content.message)}</span>
          {each.undo && <Button onClick={() => void takeBack(each)}>{t.undo}</Button>}
          <Button look="link" aria-label={t.dismiss} onClick={() => dismissToast(each.id)}>
            ×
          </Button>
        </div>
      ))}
    </div>
  );
}
