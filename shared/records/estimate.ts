import { z } from 'zod';
import type { IsoDate } from '../calendar/dates';
import type { DecimalText } from '../decimal';
import type { Bill } from '../pricing/bill';
import type { BillRequest } from '../pricing/request';
import type { Language } from '../result';
import { isoDate, recordId } from '../scalars';
import type { Tariff } from '../tariff/schema';
import type { YearStyle } from '../text/formats';
import { partyKindSchema } from './customer';
import type { Issuer } from './settings';

export const addresseeSchema = z.strictObject({
  name: z.string().max(200),
  kind: partyKindSchema,
  address: z.string().max(300),
});
export type Addressee = z.output<typeof addresseeSchema>;

/** What the clerk adds to the figures when issuing. */
export const coverSchema = z.strictObject({
  customerId: recordId.nullable(),
  addressee: addresseeSchema,
  validUntil: isoDate,
  note: z.string().max(1000),
});
export type Cover = z.output<typeof coverSchema>;

/** All that the head of an estimate prints. `number` is empty in a preview. */
export interface Heading extends Cover {
  number: string;
  issuedOn: IsoDate;
  issuer: Issuer;
  language: Language;
  years: YearStyle;
}

export interface MonthContent {
  kind: 'month';
  request: BillRequest;
  bill: Bill;
}

export type EstimateContent = MonthContent;

/** A frozen record: it reprints the same whatever becomes of prices, tariffs and settings. */
export interface IssuedEstimate extends Heading {
  id: number;
  total: DecimalText;
  content: EstimateContent;
  /** The versions that priced it. */
  tariffs: Tariff[];
}
