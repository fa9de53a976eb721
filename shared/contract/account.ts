import type { Contract } from '../records/contract';
import type { Reading } from '../records/reading';

/** All that one supply point's bills follow from. Both lists are oldest first. */
export interface Account {
  customerId: number;
  contracts: Contract[];
  readings: Reading[];
}
