import type { Warning } from './explanation';

/** The first warning of each gist. Assumptions go by their reason, which a plan and its general tariff share. */
export function distinctWarnings(
  warnings: readonly Warning[],
  gistOf: (warning: Warning) => string = JSON.stringify,
): Warning[] {
  const distinct = new Map<string, Warning>();
  for (const warning of warnings) {
    const gist = warning.kind === 'assumption' ? warning.reason.ja : gistOf(warning);
    if (!distinct.has(gist)) distinct.set(gist, warning);
  }
  return [...distinct.values()];
}
