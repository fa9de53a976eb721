import { z } from 'zod';
import type { Backup } from '../backups/backup';
import type { Refusal } from '../result';
import { recordId } from '../scalars';
import { call, fileHandleSchema, noInput, pageNumber, type FileHandle, type Page } from './call';

export interface ListedBackup extends Backup {
  bytes: number;
  /** Whether the data folder holds it, and whether the second folder does. */
  isLocal: boolean;
  isInSecondFolder: boolean;
}

export interface BackupList {
  /** The paths are for showing only. */
  folder: string;
  secondFolder: { path: string; isPresent: boolean } | null;
  /** Where damaged databases were put aside, if any were. */
  damagedFolder: string | null;
  /** Newest first. */
  backups: ListedBackup[];
}

/** The backup is made. `notCopied` says why the second folder did not get it. */
export interface BackedUp {
  notCopied: Refusal | null;
}

const restoreSourceSchema = z.discriminatedUnion('from', [
  z.strictObject({ from: z.literal('backup'), name: z.string().max(100) }),
  z.strictObject({ from: z.literal('file'), file: fileHandleSchema }),
  z.strictObject({ from: z.literal('nothing') }),
]);
export type RestoreSource = z.output<typeof restoreSourceSchema>;

export interface Restored {
  /** The backup of what was replaced: restoring it undoes this. Null if that was damaged or missing. */
  undoWith: string | null;
  /** Where the damaged database now is. */
  damagedFile: string | null;
}

export interface CheckReport {
  format: number;
  /** By the table's name. */
  rows: Record<string, number>;
}

/** Whose data to erase: a customer's, or that of an addressee of estimates who was never registered. */
const personSchema = z.union([
  z.strictObject({ customerId: recordId }),
  z.strictObject({ addressee: z.string().min(1).max(200) }),
]);
export type Person = z.output<typeof personSchema>;

export interface UnlistedPerson {
  person: Person;
  name: string;
  number: string;
  address: string;
}

export interface ErasureScope {
  estimates: number;
  /** Estimates and drafts that are addressed to the customer's name without being tied to any customer. */
  namesakes: number;
}

/** These need no open database, so that they work when it is damaged. */
export const recoveryCalls = {
  'backups.list': call('read', noInput).returns<BackupList>(),
  'backups.restore': call('long', restoreSourceSchema).returns<Restored>(),
};

export const upkeepCalls = {
  ...recoveryCalls,
  /** Why the daily backup of this launch fell short, or that the database has turned out to be damaged. */
  'backups.trouble': call('read', noInput).returns<Refusal | null>(),
  /** Makes today's backup, or if that is made checks the database. */
  'backups.daily': call('long', noInput).returns<BackedUp>(),
  'backups.now': call('long', noInput).returns<BackedUp>(),
  'backups.toFile': call('long', noInput).returns<FileHandle>(),
  /** Takes a folder only once a backup has been copied to it. */
  'backups.setSecondFolder': call('long', z.strictObject({ folder: fileHandleSchema.nullable() })).returns<null>(),
  'database.check': call('long', noInput).returns<CheckReport>(),
  /** Those whom the Customers screen does not list: deleted customers, and addressees of estimates. */
  'erasure.search': call('read', z.strictObject({ text: z.string().max(200), page: pageNumber })).returns<
    Page<UnlistedPerson>
  >(),
  'erasure.scope': call('read', personSchema).returns<ErasureScope>(),
  /** `isScrubbed` is false if traces are left in the file's free space until the next daily backup. */
  'erasure.erase': call('long', z.strictObject({ person: personSchema, withNamesakes: z.boolean() })).returns<{
    isScrubbed: boolean;
  }>(),
};
