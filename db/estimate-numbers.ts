import type { Store } from './store';

/** Takes the next number of a branch's year, such as HON-2026-0042. */
export function takeEstimateNumber(store: Store, branchCode: string, year: number): string {
  const series = `${branchCode}-${year}`;
  const serial = store
    .sql(
      'INSERT INTO estimate_series VALUES (?, 1) ON CONFLICT DO UPDATE SET last_serial = last_serial + 1 RETURNING last_serial',
    )
    .pluck()
    .get(series);
  return `${series}-${String(serial).padStart(4, '0')}`;
}
