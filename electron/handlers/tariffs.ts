import type { tariffCalls } from '../../shared/calls/tariffs';
import type { Handlers } from './handler';

export const tariffHandlers: Handlers<typeof tariffCalls> = {};
