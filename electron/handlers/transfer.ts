import type { transferCalls } from '../../shared/calls/transfer';
import type { Handlers } from './handler';

export const transferHandlers: Handlers<typeof transferCalls> = {};
