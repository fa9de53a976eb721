import type { ReactNode } from 'react';

export function ContractsOverview(): ReactNode {
  return null;
}
