import { z } from 'zod';
import { billRequestSchema } from '../pricing/request';
import { coverSchema, type IssuedEstimate } from '../records/estimate';
import { amount } from '../scalars';
import { byId, call } from './call';

export const estimateCalls = {
  /** The main process prices the inputs again, and refuses as `figures-changed` unless it reaches `shownTotal`. */
  'estimates.issueMonth': call(
    'write',
    z.strictObject({
      cover: coverSchema,
      request: billRequestSchema.omit({ prices: true, subsidy: true }),
      shownTotal: amount,
    }),
  ).returns<IssuedEstimate>(),
  'estimates.get': call('read', byId).returns<IssuedEstimate>(),
};
