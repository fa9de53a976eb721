import { call, noInput } from './call';

export interface CheckReport {
  format: number;
  /** By the table's name. */
  rows: Record<string, number>;
}

export const checkCalls = {
  'database.check': call('long', noInput).returns<CheckReport>(),
};
