import type { upkeepCalls } from '../../shared/calls/upkeep';
import { backupHandlers } from './backups';
import { checkHandlers } from './check';
import { erasureHandlers } from './erasure';
import type { Handlers } from './handler';

export { recoveryHandlers, type ClosedOffice } from './backups';

export const upkeepHandlers: Handlers<typeof upkeepCalls> = { ...backupHandlers, ...checkHandlers, ...erasureHandlers };
