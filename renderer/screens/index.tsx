import { useEffect, type ComponentType, type ReactNode } from 'react';
import type { ScreenName } from '../../shared/calls/commands';
import { lazy } from '../../shared/memo';
import { Atom, useAtom } from '../app/atom';
import { currentScreen } from '../app/navigation';
import { ScreenGuard } from '../components/ScreenGuard';
import { BillScreen } from './bill/BillScreen';

const screens = new Atom<Partial<Record<ScreenName, ComponentType>>>({ bill: BillScreen });

const LATEST_LOAD_MS = 1000;
const loadLaterScreens = lazy(async () => screens.set({ ...screens.get(), ...(await import('./later')).laterScreens }));

export function CurrentScreen(): ReactNode {
  const name = useAtom(currentScreen);
  const Screen = useAtom(screens)[name];
  // The bill comes up first; the rest load once it is drawn, well before anyone can ask for them.
  useEffect(() => {
    if (name === 'bill') requestIdleCallback(loadLaterScreens, { timeout: LATEST_LOAD_MS });
    else void loadLaterScreens();
  }, [name]);
  return <ScreenGuard key={name}>{Screen && <Screen />}</ScreenGuard>;
}
