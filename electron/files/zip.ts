import { gunzipSync } from 'node:zlib';
import { lazy } from '../../shared/memo';

// A zip's directory is read here so that its sizes can be judged before anything is unpacked, and so that zlib can
// hold each entry to its stated size and checksum. Damage throws.

export interface ZipEntry {
  /** As the directory states it. `unpack` throws rather than exceed it. */
  size: number;
  /** Done once, however often a sheet is read. */
  unpack(): Buffer;
}

const END_OF_DIRECTORY = Buffer.from('PK\x05\x06', 'latin1');
const END_OF_DIRECTORY_64 = Buffer.from('PK\x06\x06', 'latin1');
const DIRECTORY_ENTRY = 0x02014b50;
const SEE_ZIP_64 = 0xffffffff;
const STORED = 0;
const GZIP_HEADER = Buffer.from([0x1f, 0x8b, 8, 0, 0, 0, 0, 0, 0, 0]);

/** By path, in lower case. */
export function zipEntries(zip: Buffer): Map<string, ZipEntry> {
  const entries = new Map<string, ZipEntry>();
  let at = zip.readUInt32LE(zip.lastIndexOf(END_OF_DIRECTORY) + 16);
  if (at === SEE_ZIP_64) at = Number(zip.readBigUInt64LE(zip.lastIndexOf(END_OF_DIRECTORY_64) + 48));

  while (zip.readUInt32LE(at) === DIRECTORY_ENTRY) {
    const nameEnd = at + 46 + zip.readUInt16LE(at + 28);
    const extraEnd = nameEnd + zip.readUInt16LE(at + 30);
    const path = zip.toString('utf8', at + 46, nameEnd).replaceAll('\\', '/');
    entries.set(path.toLowerCase(), entryOf(zip, zip.subarray(at, nameEnd), zip.subarray(nameEnd, extraEnd)));
    at = extraEnd + zip.readUInt16LE(at + 32);
  }
  return entries;
}

function entryOf(zip: Buffer, record: Buffer, extra: Buffer): ZipEntry {
  const wide = wideFigures(extra);
  const figureAt = (offset: number): number =>
    record.readUInt32LE(offset) === SEE_ZIP_64 ? (wide.shift() ?? SEE_ZIP_64) : record.readUInt32LE(offset);
  const [size, packedSize, header] = [figureAt(24), figureAt(20), figureAt(42)];

  const unpack = lazy((): Buffer => {
    const start = header + 30 + zip.readUInt16LE(header + 26) + zip.readUInt16LE(header + 28);
    const packed = zip.subarray(start, start + packedSize);
    if (record.readUInt16LE(10) === STORED) return packed;
    // Gzip is the same stream, followed by the same checksum and size.
    const trailer = Buffer.alloc(8);
    trailer.writeUInt32LE(record.readUInt32LE(16));
    trailer.writeUInt32LE(size, 4);
    const limits = { maxOutputLength: size + 1, chunkSize: size + 64 };
    return gunzipSync(Buffer.concat([GZIP_HEADER, packed, trailer]), limits);
  });
  return { size, unpack };
}

/** The figures of the Zip64 field, which stand in for those that the record could not hold. */
function wideFigures(extra: Buffer): number[] {
  for (let at = 0; at + 4 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) !== 1) continue;
    const length = Math.floor(extra.readUInt16LE(at + 2) / 8);
    return Array.from({ length }, (_, index) => Number(extra.readBigUInt64LE(at + 4 + index * 8)));
  }
  return [];
}
