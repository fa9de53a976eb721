import type { ReactNode } from 'react';

export function AnnualScreen(): ReactNode {
  return null;
}
