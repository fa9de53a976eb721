import { handledCalls } from '../shared/calls';
import { workCalls } from '../shared/calls/work';
import { ok, type Result } from '../shared/result';
import { systemRefusal } from '../shared/text/refusals/system';
import { dispatch, entryOf, runHandler } from './dispatch';
import { FileShelf } from './files/shelf';
import type { Handlers, Office } from './handlers/handler';
import { LongWork } from './long-work';
import { closeOffice, openOffice } from './office';

const workHandlers: Handlers<typeof workCalls, LongWork> = {
  'work.progress': (_, work) => ok(work.progress),
  'work.cancel': (_, work) => {
    work.cancel();
    return ok(null);
  },
};

/** An office served to a window or a browser, from launch to quit. */
export class Session {
  readonly files = new FileShelf();
  readonly #office: Promise<Result<Office>>;
  readonly #longWork = new LongWork();

  constructor(dataDir: string) {
    this.#office = openOffice(dataDir, this.files);
  }

  /** Never throws: every failure comes back as a refusal. */
  async call(name: unknown, input: unknown): Promise<Result<unknown>> {
    if (entryOf(workCalls, name)) return runHandler(workCalls, workHandlers, name, input, this.#longWork);
    const office = await this.#office;
    if (!office.ok) return office;

    const kind = entryOf(handledCalls, name)?.kind;
    if (kind === 'long') return this.#longWork.run(office.value, name, input);
    // Waiting for the worker's write lock would freeze the window.
    if (kind === 'write' && this.#longWork.isRunning) return systemRefusal.busy();
    return dispatch(office.value, name, input);
  }

  async close(): Promise<void> {
    this.#longWork.cancel();
    const office = await this.#office;
    if (office.ok) closeOffice(office.value);
  }
}
