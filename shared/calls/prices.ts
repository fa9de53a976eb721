import { z } from 'zod';
import { amount, isoMonth, positiveAmount } from '../scalars';
import { FUELS } from '../tariff/schema';
import { call } from './call';

const cell = { month: isoMonth, fuel: z.enum(FUELS) };

/** Each entry sets the office's own figure for its month; null takes it away again. */
const priceEditsSchema = z.strictObject({
  averages: z.array(z.strictObject({ ...cell, price: positiveAmount.nullable() })),
  statistics: z.array(
    z.strictObject({
      ...cell,
      figures: z.strictObject({ tonnes: positiveAmount, thousandYen: positiveAmount }).nullable(),
    }),
  ),
  subsidies: z.array(
    z.strictObject({
      month: isoMonth,
      subsidy: z.strictObject({ yenPerM3: amount, confirmed: z.boolean() }).nullable(),
    }),
  ),
});
export type PriceEdits = z.output<typeof priceEditsSchema>;

export const priceCalls = {
  /** Refused as `price-jump` until `jumpsConfirmed`. Gives the edits that undo it. */
  'prices.save': call(
    'write',
    z.strictObject({ edits: priceEditsSchema, jumpsConfirmed: z.boolean() }),
  ).returns<PriceEdits>(),
};
