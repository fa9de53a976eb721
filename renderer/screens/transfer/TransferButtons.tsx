import type { ReactNode } from 'react';

export function TransferButtons(_props: {
  kinds: ('customers' | 'readings' | 'prices' | 'estimates' | 'bills')[];
}): ReactNode {
  return null;
}
