import type { ReactNode } from 'react';

export function TariffsScreen(): ReactNode {
  return null;
}
