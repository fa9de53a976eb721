/** Node can only decode CP932, so its table is turned round. */
export function toCp932(text: string) {
  const decoder = new TextDecoder('shift_jis');
  const codes = new Map<string, number[]>();
  for (let lead = 0x81; lead <= 0xfc; lead += 1) {
    for (let trail = 0x40; trail <= 0xfc; trail += 1)
      codes.set(decoder.decode(Uint8Array.of(lead, trail)), [lead, trail]);
  }
  for (let byte = 0xa1; byte <= 0xdf; byte += 1) codes.set(decoder.decode(Uint8Array.of(byte)), [byte]);
  return Buffer.from([...text].flatMap((each) => (each < '\x80' ? [each.charCodeAt(0)] : codes.get(each)!)));
}
