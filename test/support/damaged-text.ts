import fc from 'fast-check';

const SCRAPS = [
  '',
  '\n',
  '\t',
  '  ',
  ': ',
  ',',
  '- ',
  '[',
  ']',
  '{',
  '}',
  '"',
  '&a ',
  '*a',
  '!!binary ',
  '\0',
  '\ufffd',
  '0',
  '-1',
  '9e999',
  'null',
  '__proto__',
];

/** The text after a few cuts, overwrites and repeats, or with its end lost. */
export function damaged(text: string): fc.Arbitrary<string> {
  const offset = fc.noBias(fc.nat(text.length - 1));
  const scrap = fc.oneof(
    fc.constantFrom(...SCRAPS),
    offset.map((from) => text.slice(from, from + 20)),
  );
  const edits = fc.array(fc.tuple(offset, fc.constantFrom(0, 1, 1, 2, 5, 40), scrap), { minLength: 1, maxLength: 3 });
  return fc.oneof(
    { weight: 1, arbitrary: offset.map((end) => text.slice(0, end)) },
    {
      weight: 9,
      arbitrary: edits.map((each) =>
        each.reduce((done, [at, cut, put]) => done.slice(0, at) + put + done.slice(at + cut), text),
      ),
    },
  );
}
