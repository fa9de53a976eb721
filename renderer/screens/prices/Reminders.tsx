import type { ReactNode } from 'react';

export function Reminders(): ReactNode {
  return null;
}
