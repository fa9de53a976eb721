import { expect, test } from 'vitest';
import { testOffice } from '../../support/office';

const averages = (...prices: [string, string][]) => ({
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
