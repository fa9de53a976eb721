import { expect, test } from 'vitest';
import { testOffice } from '../../support/office';
import { publishedQuote } from '../../support/quotes';

const published = publishedQuote();

const withoutSubsidy = {
  edits: {
    averages: [],
    statistics: [],
    subsidies: [{ month: '2023-03', subsidy: { yenPerM3: '0', confirmed: true } }],
  },
  jumpsConfirmed: false,
};

test('estimates are numbered by branch code, year and serial', async () => {
  const { call, dataDir } = await testOffice();
  const issue = async () => (await call('estimates.issueMonth', published)).number;
  expect([await issue(), await issue()]).toEqual(['HON-2026-0001', 'HON-2026-0002']);
  await call('settings.save', { branchCode: 'OTSU' });
  expect(await issue()).toBe('OTSU-2026-0001');
  await testOffice({ dataDir, today: '2027-01-01' });
  expect(await issue()).toBe('OTSU-2027-0001');
});

test('the main process prices again, and issues nothing that the user has not seen', async () => {
  const { call, refused } = await testOffice();
  await call('prices.save', withoutSubsidy);
  // 4,727 + 25 × 30
  expect(await refused('estimates.issueMonth', published)).toMatchObject({
    code: 'figures-changed',
    message: { ja: expect.stringContaining('5,477円') },
  });
  expect((await call('estimates.issueMonth', { ...published, shownTotal: '5477' })).number).toBe('HON-2026-0001');
});

test('an issued estimate is frozen against later prices and settings', async () => {
  const { call } = await testOffice();
  await call('settings.save', { company: '見本ガス', seal: 'data:image/png;base64,AAAA' });
  const issued = await call('estimates.issueMonth', published);
  await call('prices.save', withoutSubsidy);
  await call('settings.save', { company: '別のガス', seal: '', language: 'en' });
  expect(await call('estimates.get', { id: issued.id })).toMatchObject({
    total: '4727',
    language: 'ja',
    issuer: { company: '見本ガス', seal: 'data:image/png;base64,AAAA' },
    content: { bill: { total: '4727', subsidy: '30' } },
    tariffs: [{ id: 'biwako-air', effectiveFrom: '2019-10-01' }],
  });
});
