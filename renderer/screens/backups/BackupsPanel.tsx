import type { ReactNode } from 'react';

export function BackupsPanel(): ReactNode {
  return null;
}
