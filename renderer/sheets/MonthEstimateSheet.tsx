import type { ReactNode } from 'react';
import type { Heading, MonthContent } from '../../shared/records/estimate';
import { billWords, describeDeadlines, describePayment, describeWarning } from '../../shared/text/messages/bill-parts';
import { sheetText } from '../../shared/text/messages/sheet';
import { vocabulary } from '../../shared/text/messages/vocabulary';
import { useFormats, useText } from '../app/office';
import { LinesTable, StepsTable } from '../components/BillTables';
import { EstimateSheet, HeadlineAmount, Notes, Remarks } from './SheetParts';

export function MonthEstimateSheet({ heading, content }: { heading: Heading; content: MonthContent }): ReactNode {
  return (
    <EstimateSheet heading={heading} subject={<Subject {...content} />}>
      <Figures {...content} note={heading.note} />
    </EstimateSheet>
  );
}

function Subject({ bill }: MonthContent): ReactNode {
  return <p>{useText(vocabulary).nameAndVersion(bill.tariff)}</p>;
}

function Figures({ request, bill, note }: MonthContent & { note: string }): ReactNode {
  const t = useText(sheetText);
  const words = useText(billWords);
  const f = useFormats();
  const assumptions = bill.warnings.filter(({ kind }) => kind === 'assumption');
  const cautions = bill.warnings.filter(({ kind }) => kind !== 'assumption' && kind !== 'priceNotPosted');
  const terms = [
    bill.window && t.pricesUsed(bill.window, bill.fuelPrices),
    bill.subsidy !== '0' && t.subsidyIncluded(bill.subsidy),
    ...cautions.map((warning) => describeWarning(warning, f)),
    [...describeDeadlines(bill, f), ...describePayment(bill, f)].join(' / '),
  ];

  return (
    <>
      <div className="headline">
        <HeadlineAmount label={words.monthTotal(bill.month)} amount={bill.total}>
          {words.taxWithin(bill.tax)}
        </HeadlineAmount>
        <div>
          <p>{t.period(request.periodStart, request.periodEnd)}</p>
          <p>
            {t.usage} <strong>{f.volume(bill.usage)}</strong>
          </p>
        </div>
      </div>
      <LinesTable bill={bill} />
      <Notes title={t.terms} notes={terms.flatMap((term) => term || [])} />
      <Remarks note={note} />
      <h2>{words.working}</h2>
      <StepsTable steps={bill.steps} />
      <Notes title={t.assumptions} notes={assumptions.map((warning) => describeWarning(warning, f))} isFine />
    </>
  );
}
