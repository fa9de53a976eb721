import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { timeInName } from '../../shared/backups/backup';
import { databaseIn, systemEnvironment } from '../environment';

/** Up to this size, reading every page is over before the window has drawn. */
const QUICKLY_CHECKED_BYTES = 4 * 1024 * 1024;

const markIn = (dataDir: string): string => join(dataDir, 'damage-suspected');

export function damagedFolderIn(dataDir: string): string {
  return join(dataDir, 'damaged');
}

/** A large database is checked in the background instead, unless that or a call has met damage. */
export function isCheckedAtLaunch(dataDir: string): boolean {
  const database = databaseIn(dataDir);
  return !existsSync(database) || statSync(database).size <= QUICKLY_CHECKED_BYTES || existsSync(markIn(dataDir));
}

export function setDamageSuspected(dataDir: string, isSuspected: boolean): void {
  try {
    if (isSuspected) writeFileSync(markIn(dataDir), '');
    else rmSync(markIn(dataDir), { force: true });
  } catch {
    // The background check at the next launch comes to the same finding.
  }
}

/** A new place for a damaged database. Nothing ever removes it. */
export function placeForDamaged(dataDir: string): string {
  mkdirSync(damagedFolderIn(dataDir), { recursive: true });
  return databaseIn(mkdtempSync(join(damagedFolderIn(dataDir), `${timeInName(systemEnvironment().now())}-`)));
}

/** Moves the database out of the way with its WAL, which may hold the last saves. Null if there was nothing to move. */
export function moveDamagedAside(dataDir: string): string | null {
  const database = databaseIn(dataDir);
  const suffixes = ['', '-wal', '-shm', '-journal'].filter((suffix) => existsSync(database + suffix));
  if (suffixes.length === 0) return null;
  const place = placeForDamaged(dataDir);
  for (const suffix of suffixes) renameSync(database + suffix, place + suffix);
  return place;
}
