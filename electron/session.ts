import { setTimeout as sleep } from 'node:timers/promises';
import { LOCK_PATIENCE_MS, LOCK_RETRY_MS } from '../db/errors';
import { handledCalls } from '../shared/calls';
import { backupCalls, recoveryCalls } from '../shared/calls/backups';
import { checkCalls } from '../shared/calls/check';
import { erasureCalls } from '../shared/calls/erasure';
import { workCalls } from '../shared/calls/work';
import { ok, type Result } from '../shared/result';
import { systemRefusal } from '../shared/text/refusals/system';
import { DailyBackup } from './backups/daily';
import { isCheckedAtLaunch, setDamageSuspected } from './backups/damage';
import { dispatch, dispatchRecovery, entryOf, runHandler } from './dispatch';
import { FileShelf } from './files/shelf';
import type { ClosedOffice, WatchedOffice } from './handlers/backups';
import { NO_PROGRESS, type Handlers, type Office } from './handlers/handler';
import { LongWork } from './long-work';
import { openOffice } from './office';

const workHandlers: Handlers<typeof workCalls, LongWork> = {
  'work.progress': (_, work) => ok(work.progress),
  'work.cancel': (_, work) => {
    work.cancel();
    return ok(null);
  },
};

/** An office served to a window or a browser, from launch to quit. */
export class Session {
  readonly files: FileShelf;
  readonly #closedOffice: ClosedOffice;
  readonly #longWork = new LongWork();
  readonly #daily: DailyBackup;
  #office: Promise<Result<Office>>;

  constructor(dataDir: string, files: FileShelf = new FileShelf()) {
    this.files = files;
    this.#closedOffice = { dataDir, files: this.files, progress: NO_PROGRESS };
    this.#daily = new DailyBackup(this.#closedOffice);
    this.#office = this.#open();
  }

  /** Never throws: every failure comes back as a refusal. */
  async call(name: unknown, input: unknown): Promise<Result<unknown>> {
    if (entryOf(workCalls, name)) return runHandler(workCalls, workHandlers, name, input, this.#longWork);
    const result = await this.#carryOut(name, input);
    if (!result.ok && result.refusal.code === 'damaged-database') {
      this.#daily.trouble = result.refusal;
      setDamageSuspected(this.#closedOffice.dataDir, true);
    }
    return result;
  }

  async close(): Promise<void> {
    await this.#longWork.stop();
    await this.#release(await this.#office);
    this.files.clear();
  }

  async #carryOut(name: unknown, input: unknown): Promise<Result<unknown>> {
    if (name === 'backups.restore') return this.#restore(input);
    if (entryOf(recoveryCalls, name)) return dispatchRecovery(this.#closedOffice, name, input);
    // What kept the database from opening, such as a lock, may have passed.
    if (name === 'office.state') this.#office = this.#office.then((office) => (office.ok ? office : this.#open()));
    const office = await this.#office;
    if (!office.ok) return office;

    const kind = entryOf(handledCalls, name)?.kind;
    if (kind === 'long') return this.#runLong(office.value, name, input);
    if (kind === 'write') return this.#write(name, input);
    const watched: WatchedOffice = { ...office.value, trouble: this.#daily.trouble };
    return dispatch(watched, name, input);
  }

  async #open(): Promise<Result<Office>> {
    const { dataDir } = this.#closedOffice;
    const office = await openOffice(dataDir, this.files, { isThorough: isCheckedAtLaunch(dataDir) });
    if (office.ok) {
      office.value.store.stopWaitingForLocks();
      setDamageSuspected(dataDir, false);
      this.#daily.start(office.value.store);
    }
    return office;
  }

  async #release(office: Result<Office>): Promise<void> {
    await this.#daily.stop();
    if (office.ok) office.value.store.close();
  }

  /** Waits for another program's lock between tries, because waiting inside SQLite would freeze the window. */
  async #write(name: unknown, input: unknown): Promise<Result<unknown>> {
    const deadline = performance.now() + LOCK_PATIENCE_MS;
    for (;;) {
      if (this.#longWork.isRunning) return systemRefusal.busy();
      const office = await this.#office;
      const result = office.ok ? await dispatch(office.value, name, input) : office;
      if (result.ok || result.refusal.code !== 'database-locked' || performance.now() > deadline) return result;
      await sleep(LOCK_RETRY_MS);
    }
  }

  async #runLong({ store }: Office, name: unknown, input: unknown): Promise<Result<unknown>> {
    const run = (): Promise<Result<unknown>> => this.#longWork.run(this.#closedOffice, name, input);
    if (!entryOf({ ...backupCalls, ...checkCalls, ...erasureCalls }, name) || this.#longWork.isRunning) return run();
    // The daily backup would be in the way of these, and what it had to complain of may be put right by them.
    await this.#daily.stop();
    return run().finally(() => this.#daily.start(store));
  }

  /** The database is closed meanwhile, since its file may be moved. Other calls wait until it is open again. */
  async #restore(input: unknown): Promise<Result<unknown>> {
    if (this.#longWork.isRunning) return systemRefusal.busy();
    const restored = this.#office
      .then((office) => this.#release(office))
      .then(() => this.#longWork.run(this.#closedOffice, 'backups.restore', input));
    this.#office = restored.then(() => this.#open());
    await this.#office;
    return restored;
  }
}
