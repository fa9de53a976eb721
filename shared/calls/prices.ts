import { z } from 'zod';
import { cellShape, statisticShape, subsidyShape } from '../prices/schema';
import { isoMonth, positiveAmount } from '../scalars';
import { call } from './call';

/** Each entry sets the office's own figure for its month; null takes it away again. */
const priceEditsSchema = z.strictObject({
  averages: z.array(z.strictObject({ ...cellShape, price: positiveAmount.nullable() })),
  statistics: z.array(z.strictObject({ ...cellShape, figures: z.strictObject(statisticShape).nullable() })),
  subsidies: z.array(z.strictObject({ month: isoMonth, subsidy: z.strictObject(subsidyShape).nullable() })),
});
export type PriceEdits = z.output<typeof priceEditsSchema>;

export const priceCalls = {
  /**
   * Refused as `price-jump` until `jumpsConfirmed`, and then as `changed-meanwhile` if an edited figure is no longer
   * as in `began`. Gives the edits that undo it.
   */
  'prices.save': call(
    'write',
    z.strictObject({ edits: priceEditsSchema, jumpsConfirmed: z.boolean(), began: priceEditsSchema.optional() }),
  ).returns<PriceEdits>(),
};
