import { expect, test } from 'vitest';
import { testOffice } from '../../support/office';

test('only a setting that both edits change is a clash, and it is named with its present value', async () => {
  const { call, refused } = await testOffice();
  const began = { company: '', phone: '', branch: '' };
  await call('settings.save', { company: '先のガス', phone: '077-000-0000' });
  const { code, message } = await refused('settings.save', { company: '後のガス', branch: '本店', began });
  expect(code).toBe('changed-meanwhile');
  expect(message.ja.split('\n').slice(1)).toEqual(['会社名：現在は 先のガス']);

  expect(await call('settings.save', { branch: '本店', began })).toMatchObject({ company: '先のガス', branch: '本店' });
  expect((await call('settings.save', { company: '後のガス', began: { company: '先のガス' } })).company).toBe(
    '後のガス',
  );
  expect((await call('settings.save', { company: '最後のガス' })).company).toBe('最後のガス');
});

test('the stamp changes when another connection saves, and not otherwise', async () => {
  const { call, dataDir } = await testOffice();
  const other = await testOffice({ dataDir });
  const stamp = await call('office.stamp', {});
  await other.call('office.state', {});
  expect(await call('office.stamp', {})).toBe(stamp);
  await other.call('settings.save', { company: '別のガス' });
  expect(await call('office.stamp', {})).not.toBe(stamp);
});

test('a seal that changed meanwhile is not spelt out', async () => {
  const { call, refused } = await testOffice();
  await call('settings.save', { seal: 'data:image/png;base64,AAAA' });
  const { message } = await refused('settings.save', { seal: 'data:image/png;base64,BBBB', began: { seal: '' } });
  expect(message.ja).toMatch(/印影：現在は 別の画像$/);
});
