import type { upkeepCalls } from '../../shared/calls/upkeep';
import type { Handlers } from './handler';

export const upkeepHandlers: Handlers<typeof upkeepCalls> = {};
