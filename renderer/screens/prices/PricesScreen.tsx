import type { ReactNode } from 'react';

export function PricesScreen(): ReactNode {
  return null;
}
