import type { ReactNode } from 'react';
import type { Bill } from '../../shared/pricing/bill';
import type { Step } from '../../shared/pricing/explanation';
import { billWords, describeLine } from '../../shared/text/messages/bill-parts';
import { vocabulary } from '../../shared/text/messages/vocabulary';
import { describeStep } from '../../shared/text/messages/working';
import { useFormats, useText } from '../app/office';
import { Tag } from './Surfaces';

// The screen and the printed sheet show a bill through these same two tables.

export function LinesTable({ bill }: { bill: Bill }): ReactNode {
  const t = useText(billWords);
  const f = useFormats();
  return (
    <table className="table lines">
      <thead>
        <tr>
          <th scope="col">{t.item}</th>
          <th scope="col" className="figure">
            {t.detail}
          </th>
          <th scope="col" className="figure">
            {t.amount}
          </th>
        </tr>
      </thead>
      <tbody>
        {bill.lines.map((line, index) => {
          const { label, detail } = describeLine(line, f);
          return (
            <tr key={index} className={line.kind === 'rounding' ? 'muted' : undefined}>
              <th scope="row">{label}</th>
              <td className="figure muted">{detail}</td>
              <td className="figure">{f.yen(line.amount)}</td>
            </tr>
          );
        })}
        <tr className="sum">
          <th scope="row">{t.total}</th>
          <td />
          <td className="figure">{f.yen(bill.total)}</td>
        </tr>
      </tbody>
    </table>
  );
}

/** A bare section number would read as a count. */
const cited = (clause: string): string => clause.replace(/^\d+$/, '§$&');

export function StepsTable({ steps, assumedMark }: { steps: Step[]; assumedMark?: string }): ReactNode {
  const t = useText(billWords);
  const v = useText(vocabulary);
  const f = useFormats();
  return (
    <table className="table steps">
      <thead>
        <tr>
          <th scope="col">{t.item}</th>
          <th scope="col">{t.detail}</th>
          <th scope="col" className="clause">
            {v.clause}
          </th>
        </tr>
      </thead>
      <tbody>
        {steps.map((step, index) => {
          const { label, working, result, rounding } = describeStep(step, f);
          return (
            <tr key={index}>
              <th scope="row">{label}</th>
              <td>
                {working} <strong>{result}</strong> <span className="hint">{rounding}</span>{' '}
                {step.kind === 'fuelPrice' && (
                  <Tag tone={step.standing === 'posted' ? 'info' : 'warning'}>{v.standing[step.standing]}</Tag>
                )}
              </td>
              <td className="clause">
                {step.assumed && (assumedMark ?? <Tag tone="warning">{v.assumed}</Tag>)}{' '}
                {cited(step.clause ?? (step.assumed ? '' : '—'))}
              </td>
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}
