import type { ReactNode } from 'react';
import { monthOf } from '../../../shared/calendar/dates';
import type { SettledMonth, Settlement } from '../../../shared/records/settlement';
import { settlementText } from '../../../shared/text/messages/settlements';
import { sheetText } from '../../../shared/text/messages/sheet';
import { useFormats, useText } from '../../app/office';

interface SettlementTableProps {
  settlement: Settlement;
  /** In place of the amount paid: the field that corrects it. */
  paidCell?(month: SettledMonth): ReactNode;
}

/** The screen and the printed statement show a settlement through this one table. */
export function SettlementTable({ settlement, paidCell }: SettlementTableProps): ReactNode {
  const t = useText(settlementText);
  const { period } = useText(sheetText);
  const f = useFormats();
  const { claim, months, tax, taxWithin = [], total } = settlement;
  const isMains = claim.kind === 'mainsCost';
  const figureHeadings = isMains ? [t.amount] : [t.usage, t.due, t.paid, t.difference];
  const line = (label: string, amount: string, className?: string): ReactNode => (
    <tr key={label} className={className}>
      <th scope="row" colSpan={isMains ? 1 : 5}>
        {label}
      </th>
      <td className="figure">{f.yen(amount)}</td>
    </tr>
  );

  return (
    <table className="table settlement">
      <thead>
        <tr>
          {(isMains ? [t.item] : [t.month, t.period]).map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
          {figureHeadings.map((heading) => (
            <th key={heading} scope="col" className="figure">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {months.map((month) => (
          <tr key={month.readOn}>
            <th scope="row">{f.month(monthOf(month.readOn))}</th>
            <td>{period(month.from, month.readOn)}</td>
            <td className="figure">{f.volume(month.usage)}</td>
            <td className="figure">{f.yen(month.due)}</td>
            <td className="figure">{paidCell ? paidCell(month) : f.yen(month.paid)}</td>
            <td className="figure">{f.yen(month.difference)}</td>
          </tr>
        ))}
        {months.map(({ readOn, credited }) => credited && line(t.credited(monthOf(readOn)), credited))}
        {isMains && line(t.cost, claim.cost)}
        {tax && line(t.tax(tax.percent), tax.amount)}
        {line(t.total, total, 'sum')}
        {taxWithin.map(({ percent, amount }) => line(t.taxWithin(percent), amount))}
      </tbody>
    </table>
  );
}
