import type { handledCalls } from '../../shared/calls';
import { contractHandlers } from './contracts';
import { customerHandlers } from './customers';
import { estimateHandlers } from './estimates';
import type { Handlers } from './handler';
import { officeHandlers } from './office';
import { priceHandlers } from './prices';
import { repriceHandlers } from './reprice';
import { upkeepHandlers } from './upkeep';
import { transferHandlers } from './transfer';
import { tariffHandlers } from './tariffs';

export const handlers: Handlers<typeof handledCalls> = {
  ...officeHandlers,
  ...customerHandlers,
  ...contractHandlers,
  ...priceHandlers,
  ...estimateHandlers,
  ...tariffHandlers,
  ...transferHandlers,
  ...upkeepHandlers,
  ...repriceHandlers,
};
