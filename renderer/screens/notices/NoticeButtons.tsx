import type { ReactNode } from 'react';

export function NoticeButtons(): ReactNode {
  return null;
}
