import type { ReactNode } from 'react';
import type { Customer } from '../../../shared/records/customer';

export function EraseCustomer(_props: { customer: Customer; onErased(): void }): ReactNode {
  return null;
}
