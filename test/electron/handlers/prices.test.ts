import { expect, test } from 'vitest';
import { testOffice } from '../../support/office';

const averages = (...prices: [string, string | null][]) => ({
  averages: prices.map(([month, price]) => ({ month, fuel: 'lng' as const, price })),
  statistics: [],
  subsidies: [],
});

test('a price over 50% from the month before is stored only once confirmed', async () => {
  const { call, refused } = await testOffice();
  const edits = averages(['2027-02', '12178']);
  const refusal = await refused('prices.save', { edits, jumpsConfirmed: false });
  expect(refusal).toMatchObject({ code: 'price-jump', message: { ja: expect.stringMatching(/12,178円.*121,780円/) } });
  expect((await call('office.state', {})).book.ownAverages).toEqual([]);
  await call('prices.save', { edits, jumpsConfirmed: true });
  expect((await call('office.state', {})).book.ownAverages).toEqual(edits.averages);
});

test('across a month with no price, the latest known one is the measure', async () => {
  const { refused } = await testOffice();
  expect((await refused('prices.save', { edits: averages(['2027-03', '12178']), jumpsConfirmed: false })).code).toBe(
    'price-jump',
  );
});

test('a pasted month is compared with the one pasted above it', async () => {
  const { refused } = await testOffice();
  const refusal = await refused('prices.save', {
    edits: averages(['2030-01', '90000'], ['2030-02', '900000']),
    jumpsConfirmed: false,
  });
  expect(refusal.message.ja).toContain('2030年2月');
});

test('saving gives the edits that undo it', async () => {
  const { call } = await testOffice();
  await call('prices.save', { edits: averages(['2026-12', '116000']), jumpsConfirmed: false });
  const before = await call('office.state', {});
  const edits = {
    ...averages(['2026-12', '117000'], ['2027-01', '120000']),
    statistics: [{ month: '2026-10', fuel: 'lng' as const, figures: { tonnes: '4273353', thousandYen: '531308246' } }],
    subsidies: [{ month: '2027-01', subsidy: { yenPerM3: '4', confirmed: true } }],
  };
  const undo = await call('prices.save', { edits, jumpsConfirmed: false });
  expect(await call('office.state', {})).not.toEqual(before);
  await call('prices.save', { edits: undo, jumpsConfirmed: true });
  expect(await call('office.state', {})).toEqual(before);
});

test('a price changed meanwhile is named with its present value, and nothing of the edit is stored', async () => {
  const { call, refused } = await testOffice();
  const other = averages(['2027-01', '118000']);
  await call('prices.save', { edits: other, jumpsConfirmed: true });
  const edit = { edits: averages(['2026-12', '116000'], ['2027-01', '117000']), jumpsConfirmed: true };
  const { code, message } = await refused('prices.save', {
    ...edit,
    began: averages(['2026-12', null], ['2027-01', null]),
  });
  expect(code).toBe('changed-meanwhile');
  expect(message.ja.split('\n').slice(1)).toEqual(['2027年1月 LNG：現在は 118,000円/t']);
  expect(message.en).toContain('Jan 2027 LNG: now ¥118,000/t');
  expect((await call('office.state', {})).book.ownAverages).toEqual(other.averages);

  await call('prices.save', { ...edit, began: averages(['2026-12', null], ['2027-01', '118000']) });
  expect((await call('office.state', {})).book.ownAverages).toEqual(edit.edits.averages);
});

test('a change to another cell, or to the very same figure, is no clash', async () => {
  const { call } = await testOffice();
  await call('prices.save', { edits: averages(['2026-12', '116000'], ['2027-01', '118000.0']), jumpsConfirmed: true });
  const began = averages(['2026-12', null], ['2027-01', null]);
  await call('prices.save', { edits: averages(['2027-01', '118000']), jumpsConfirmed: true, began });
  expect((await call('office.state', {})).book.ownAverages.map(({ price }) => price)).toEqual(['116000', '118000']);
});

test('an undo does not take back statistics or a subsidy that were changed since', async () => {
  const { call, refused } = await testOffice();
  const figures = (tonnes: string, yenPerM3: string) => ({
    averages: [],
    statistics: [{ month: '2026-10', fuel: 'lng' as const, figures: { tonnes, thousandYen: '531308246' } }],
    subsidies: [{ month: '2027-01', subsidy: { yenPerM3, confirmed: true } }],
  });
  const edits = figures('4273353', '4');
  const undo = await call('prices.save', { edits, jumpsConfirmed: true });
  await call('prices.save', { edits: figures('4300000', '5'), jumpsConfirmed: true });
  const { message } = await refused('prices.save', { edits: undo, jumpsConfirmed: true, began: edits });
  expect(message.ja).toContain('2026年10月 LNG 数量（t）：現在は 4,300,000');
  expect(message.ja).toContain('2027年1月 値引き単価（円/m³）：現在は 5');
});
