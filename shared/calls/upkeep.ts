import { backupCalls } from './backups';
import { checkCalls } from './check';
import { erasureCalls } from './erasure';

export { recoveryCalls } from './backups';

export const upkeepCalls = { ...backupCalls, ...checkCalls, ...erasureCalls };
