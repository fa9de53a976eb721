import { isAlias, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, type Document, type Node } from 'yaml';
import { ok, type Result } from '../result';
import type { Fault } from '../text/refusals/input';
import { invalidTariff, tariffFault } from '../text/refusals/tariff';
import { checkTariff } from './checks';
import type { Tariff } from './schema';

const MOST_ALIASES = 200;

/** Reads one tariff file. Every scalar is read as text, so 124.83 never passes through a float. */
export function readTariffYaml(source: string, others: readonly Tariff[] = []): Result<Tariff> {
  const lineCounter = new LineCounter();
  const file = parseDocument(source, { schema: 'failsafe', lineCounter, prettyErrors: false });
  const lineAt = (offset: number): number => lineCounter.linePos(offset).line;

  const [error] = file.errors;
  if (error) {
    const message = error.code === 'DUPLICATE_KEY' ? tariffFault.repeatedKey() : tariffFault.notYaml();
    return invalidTariff([{ path: [], line: lineAt(error.pos[0]), message }]);
  }

  let content: unknown;
  try {
    content = file.toJS({ maxAliasCount: MOST_ALIASES });
  } catch {
    return invalidTariff([{ path: [], message: tariffFault.badAliases() }]);
  }

  const { tariff, faults } = checkTariff(content, others);
  if (tariff) return ok(tariff);
  return invalidTariff(faults.map((fault) => ({ ...fault, line: lineAt(offsetOf(file, fault.path)) })));
}

/** Where the deepest part of `path` that the file has is written. */
function offsetOf(file: Document, path: Fault['path']): number {
  let node: unknown = file.contents;
  let offset = 0;
  for (const key of path) {
    if (isAlias(node)) node = node.resolve(file);
    const pair = isMap(node) ? node.items.find((item) => isScalar(item.key) && item.key.value === key) : undefined;
    const written: unknown = isSeq(node) ? node.items[Number(key)] : pair?.key;
    if (!isNode(written)) break;
    offset = (written as Node).range?.[0] ?? offset;
    node = pair ? pair.value : written;
  }
  return offset;
}
