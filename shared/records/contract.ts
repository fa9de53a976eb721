import { z } from 'zod';
import type { IsoDate } from '../calendar/dates';
import { equipmentSchema, metersSchema, quantitiesSchema } from '../pricing/request';
import { isoDate, recordId } from '../scalars';

export const contractFieldsSchema = z.strictObject({
  customerId: recordId,
  tariffId: z.string().min(1),
  startsOn: isoDate,
  /** Its last day; null while it runs on. */
  endsOn: isoDate.nullable(),
  meters: metersSchema,
  /** What the discount was granted for. */
  equipment: equipmentSchema,
  quantities: quantitiesSchema,
});
export type ContractFields = z.output<typeof contractFieldsSchema>;

export interface Contract extends ContractFields {
  id: number;
  revision: number;
}

export function isInForce({ startsOn, endsOn }: ContractFields, date: IsoDate): boolean {
  return startsOn <= date && (endsOn === null || date <= endsOn);
}
