import type { ReactNode } from 'react';

export function PackButtons(): ReactNode {
  return null;
}
