import type { repriceCalls } from '../../shared/calls/reprice';
import type { Handlers } from './handler';

export const repriceHandlers: Handlers<typeof repriceCalls> = {};
