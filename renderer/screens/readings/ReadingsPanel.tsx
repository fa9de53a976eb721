import type { ReactNode } from 'react';
import type { Customer } from '../../../shared/records/customer';

export function ReadingsPanel(_props: { customer: Customer }): ReactNode {
  return null;
}
