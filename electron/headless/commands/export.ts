import { once } from 'node:events';
import { createReadStream, createWriteStream } from 'node:fs';
import { extname, resolve } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { EXPORT_KINDS } from '../../../shared/calls/transfer';
import { transferText } from '../../../shared/text/messages/transfer';
import { systemRefusal } from '../../../shared/text/refusals/system';
import { callOffice } from '../../office';
import { EXIT, printRefusal, printResult, withOffice, type CliCommand } from '../command';

const exportCommand: CliCommand = {
  synopsis: `${EXPORT_KINDS.join('|')} [FILE]`,
  summary: {
    ja: 'CSV（FILEが .xlsx ならExcelブック）に書き出します。FILEを省くと標準出力に出します',
    en: 'Writes CSV, or a workbook if FILE ends in .xlsx; to standard output without a FILE',
  },
  operands: { least: 1, most: 2 },
  async run(invocation) {
    const [given, path] = invocation.operands;
    const kind = EXPORT_KINDS.find((each) => each === given);
    if (!kind) return EXIT.wrongUsage;
    const format = extname(path ?? '').toLowerCase() === '.xlsx' ? 'xlsx' : 'csv';

    return withOffice(invocation, async (office, formats) => {
      const exported = await callOffice(office, 'transfer.export', { kind, format });
      if (!exported.ok) return printRefusal(exported, formats);
      const { file, rows, leftOut } = exported.value;
      const written = office.files.pathOf(file);
      if (leftOut > 0) console.error(transferText(formats).leftOut(leftOut));

      if (path === undefined) {
        await print(written);
        return EXIT.done;
      }
      const isDatabase = resolve(path).startsWith(resolve(office.store.db.name));
      if (isDatabase || !(await copied(written, path))) return printRefusal(systemRefusal.cannotWrite(path), formats);
      printResult({ rows });
      return EXIT.done;
    });
  },
};

export { exportCommand as export };

async function print(path: string): Promise<void> {
  for await (const chunk of createReadStream(path)) {
    if (!process.stdout.write(chunk)) await once(process.stdout, 'drain');
  }
}

function copied(from: string, to: string): Promise<boolean> {
  return pipeline(createReadStream(from), createWriteStream(to)).then(
    () => true,
    () => false,
  );
}
