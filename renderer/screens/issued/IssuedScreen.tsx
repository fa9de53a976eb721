import type { ReactNode } from 'react';

export function IssuedScreen(): ReactNode {
  return null;
}
