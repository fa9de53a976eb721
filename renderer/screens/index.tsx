import { useEffect, type ComponentType, type ReactNode } from 'react';
import type { ScreenName } from '../../shared/calls/desktop';
import { Atom, useAtom } from '../app/atom';
import { currentScreen } from '../app/navigation';
import { ScreenGuard } from '../components/ScreenGuard';
import { BillScreen } from './bill/BillScreen';

const screens = new Atom<Partial<Record<ScreenName, ComponentType>>>({ bill: BillScreen });

export function CurrentScreen(): ReactNode {
  const name = useAtom(currentScreen);
  const Screen = useAtom(screens)[name];
  // The bill comes up first; the rest load behind it, well before anyone can ask for them.
  useEffect(
    () => void import('./later').then(({ laterScreens }) => screens.set({ ...screens.get(), ...laterScreens })),
    [],
  );
  return <ScreenGuard key={name}>{Screen && <Screen />}</ScreenGuard>;
}
