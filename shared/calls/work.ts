import { call, noInput } from './call';

export interface WorkDone {
  done: number;
  /** 0 while it is not known. */
  total: number;
}

/** About the one `long` call that may be under way. */
export const workCalls = {
  'work.progress': call('read', noInput).returns<WorkDone>(),
  'work.cancel': call('read', noInput).returns<null>(),
};
