import { parentPort, workerData } from 'node:worker_threads';
import type { Result } from '../shared/result';
import { dispatch } from './dispatch';
import { FileShelf } from './files/shelf';
import { progressOn, type WorkOrder } from './long-work';
import { openOffice } from './office';

async function carryOut({ dataDir, shelf, name, input, gauge }: WorkOrder): Promise<Result<unknown>> {
  const office = await openOffice(dataDir, new FileShelf(shelf));
  if (!office.ok) return office;
  const result = await dispatch({ ...office.value, progress: progressOn(gauge) }, name, input);
  office.value.store.close();
  return result;
}

void carryOut(workerData).then((result) => parentPort?.postMessage(result));
