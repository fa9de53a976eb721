import './year.css';
import { scaleBand, scaleLinear } from 'd3-scale';
import type { ReactNode } from 'react';
import { monthNumber } from '../../shared/calendar/dates';
import { Decimal, sum, type DecimalText } from '../../shared/decimal';
import type { CurrentCost } from '../../shared/estimate/comparison';
import type { Outlook, PriceOrigin } from '../../shared/estimate/outlook';
import type { YearCost } from '../../shared/estimate/year';
import type { TariffName } from '../../shared/pricing/bill';
import { currentName, describePriceKind } from '../../shared/text/messages/annual-notes';
import { annualWords } from '../../shared/text/messages/annual-sheet';
import { useFormats, useText } from '../app/office';

// The screen and the printed sheet show a year through this same chart and table.

interface YearProps {
  plan: YearCost & { tariff: TariffName };
  current?: CurrentCost;
}

export function YearLegend({ plan, current }: YearProps): ReactNode {
  const t = useText(annualWords);
  const f = useFormats();
  return (
    <p className="year-legend">
      {current && `□ ${t.now}: ${currentName(current, f)}　`}■ {t.proposed}: {f.say(plan.tariff.name)}
    </p>
  );
}

const AXIS = { top: 8, bottom: 20, gap: 6, digitWidth: 8 };

export function YearChart({ plan, current, width, height }: YearProps & { width: number; height: number }): ReactNode {
  const t = useText(annualWords);
  const f = useFormats();
  // Floats only place the bars; no figure is read back from them.
  const series = [
    ...(current ? [{ name: 'now', totals: current.totals.map(Number) }] : []),
    { name: 'proposed', totals: plan.months.map(({ total }) => Number(total)) },
  ];
  const y = scaleLinear([0, Math.max(10, ...series.flatMap(({ totals }) => totals))], [height - AXIS.bottom, AXIS.top]);
  const ticks = y.ticks(4);
  const left = f.number(ticks.at(-1) ?? 0).length * AXIS.digitWidth + AXIS.gap;
  const x = scaleBand(plan.months.keys(), [left, width]).padding(current ? 0.25 : 0.45);
  const barWidth = x.bandwidth() / series.length;

  return (
    <svg
      className="year-chart"
      role="img"
      aria-label={t.chart}
      viewBox={`0 0 ${width} ${height}`}
      {...{ width, height }}
    >
      {ticks.map((tick, index) => (
        <g key={index} transform={`translate(0 ${y(tick)})`}>
          <line x1={left} x2={width} />
          <text x={left - AXIS.gap} dy="0.35em" textAnchor="end">
            {f.number(tick)}
          </text>
        </g>
      ))}
      {plan.months.map(({ month }, index) => (
        <g key={index} transform={`translate(${x(index)} 0)`}>
          {series.map(({ name, totals }, position) => {
            const top = y(totals[index] ?? 0);
            const place = { x: position * barWidth + 1, y: top, width: barWidth - 2, height: y(0) - top };
            return <rect key={name} className={name} {...place} />;
          })}
          <text x={x.bandwidth() / 2} y={height - 4} textAnchor="middle">
            {f.monthName(monthNumber(month))}
          </text>
        </g>
      ))}
    </svg>
  );
}

export function YearTable({
  plan,
  current,
  origins,
  outlook,
}: YearProps & { origins: PriceOrigin[][]; outlook: Outlook }): ReactNode {
  const t = useText(annualWords);
  const f = useFormats();
  const hasDiscount = plan.discount !== '0';
  const cells = (
    row: { usage: DecimalText; total: DecimalText; discount: DecimalText; unitPrices?: DecimalText[] },
    now: DecimalText | undefined,
    priceKind = '',
  ): ReactNode => (
    <>
      <td className="figure">{f.number(row.usage)}</td>
      <td className="price-kind">{priceKind}</td>
      {now && <td className="figure">{f.number(now)}</td>}
      <td className="figure">{row.unitPrices?.map(f.number).join(' / ')}</td>
      {hasDiscount && <td className="figure">{f.number(row.discount === '0' ? '0' : `-${row.discount}`)}</td>}
      <td className="figure">
        <strong>{f.number(row.total)}</strong>
      </td>
      {now && <td className="figure">{f.signed(new Decimal(row.total).minus(now).toFixed())}</td>}
    </>
  );
  const headings = [
    t.month,
    t.usage,
    t.priceKind,
    current && t.currentCharge,
    t.unitPrice,
    hasDiscount && t.discount,
    t.proposedCharge,
    current && t.difference,
  ].flatMap((heading) => heading || []);

  return (
    <table className="table year-table">
      <thead>
        <tr>
          {headings.map((heading) => (
            <th key={heading} scope="col" className={heading === t.priceKind ? 'price-kind' : undefined}>
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {plan.months.map((row, index) => (
          <tr key={index}>
            <th scope="row">
              {index === 0 || monthNumber(row.month) === 1 ? f.month(row.month) : f.monthName(monthNumber(row.month))}
            </th>
            {cells(row, current?.totals[index], describePriceKind(origins[index] ?? [], outlook, f))}
          </tr>
        ))}
        <tr className="sum">
          <th scope="row">{t.year}</th>
          {cells({ ...plan, usage: sum(plan.months.map(({ usage }) => usage)).toFixed() }, current?.total)}
        </tr>
      </tbody>
    </table>
  );
}
