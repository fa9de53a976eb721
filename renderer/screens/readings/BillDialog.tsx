import type { ReactNode } from 'react';
import { monthOf } from '../../../shared/calendar/dates';
import { unconfirmed } from '../../../shared/contract/assumed';
import { billFor, type BilledPeriod } from '../../../shared/contract/bills';
import { Decimal } from '../../../shared/decimal';
import type { Warning } from '../../../shared/pricing/explanation';
import type { ContractRules } from '../../../shared/tariff/conditions-schema';
import { nearestVersion } from '../../../shared/tariff/versions';
import { FormReader } from '../../../shared/text/form-reader';
import { typedDate, type Formats } from '../../../shared/text/formats';
import { billText } from '../../../shared/text/messages/bill';
import { billWords, describeDeadlines, describePayment } from '../../../shared/text/messages/bill-parts';
import { commonText } from '../../../shared/text/messages/common';
import { readingText } from '../../../shared/text/messages/readings';
import { sheetText } from '../../../shared/text/messages/sheet';
import { vocabulary } from '../../../shared/text/messages/vocabulary';
import { readingRefusal } from '../../../shared/text/refusals/readings';
import { useDraft } from '../../app/drafts';
import { useFormats, useOffice, usePricer, useText } from '../../app/office';
import { perform } from '../../app/queries';
import { useFormErrors } from '../../app/use-form-errors';
import { BillWarnings, PricingRefusal } from '../../components/BillNotices';
import { LinesTable, StepsTable } from '../../components/BillTables';
import { Button } from '../../components/Button';
import { Check } from '../../components/Choices';
import { Dialog } from '../../components/Dialog';
import { Field } from '../../components/Field';
import { Banner, Form, RefusalBanner } from '../../components/Surfaces';

/** How the period's use and amount came about, where that is not plain. */
function notesOn(period: BilledPeriod, rules: ContractRules, f: Formats): string[] {
  const t = readingText(f);
  const { measure, bill, firstBilled, planBeganOn, carriedInterest, totalDue } = period;
  const { estimate, isTrueUp, reading } = measure;
  const revision = bill.ok && firstBilled && new Decimal(bill.value.total).minus(firstBilled).toFixed();
  return [
    estimate && t.estimated(rules.missedReading?.clause),
    estimate && revision && t.revised(estimate, firstBilled, revision),
    isTrueUp && t.trueUp,
    reading.details?.exchanges && reading.usage === null && !estimate && t.exchanged(rules.meterExchange?.clause),
    planBeganOn && t.planBegan(planBeganOn),
    ...carriedInterest.map(({ readOn, interest }) => t.carried(readOn, interest)),
    totalDue && t.totalDue(totalDue),
  ].flatMap((note) => note || []);
}

/** One period's bill, open to its working. A day of payment is priced as it is typed. */
export function BillDialog({
  customerId,
  period,
  onClose,
}: {
  customerId: number;
  period: BilledPeriod;
  onClose(): void;
}): ReactNode {
  const t = useText(readingText);
  const labels = useText(billText);
  const words = useText(billWords);
  const sheet = useText(sheetText);
  const v = useText(vocabulary);
  const common = useText(commonText);
  const f = useFormats();
  const { book } = useOffice();
  const pricer = usePricer();
  const { reading, estimate, isTrueUp } = period.measure;
  const { readOn } = reading;
  const draft = useDraft(`customers/${customerId}/payment/${readOn}`, {
    paidOn: typedDate(reading.payment?.paidOn),
    debitDelayedByCompany: reading.payment?.debitDelayedByCompany ?? false,
  });

  const reader = new FormReader();
  const paidOn = reader.date('paidOn', draft.value.paidOn);
  if (paidOn && paidOn < readOn) reader.refuse(readingRefusal.paidBeforeReading(readOn), 'paidOn');
  const payment =
    paidOn && reader.isValid ? { paidOn, debitDelayedByCompany: draft.value.debitDelayedByCompany } : undefined;
  const { byField: errors, general, submit } = useFormErrors(reader, draft.value, ['paidOn']);

  const priced = billFor(period, pricer, payment);
  const bill = priced.ok ? priced.value : undefined;
  const tariff = period.contract && nearestVersion(book.tariffs, period.contract.tariffId, readOn);
  const method =
    (estimate ?? isTrueUp) && tariff && unconfirmed(tariff, tariff.contract?.missedReading, book.confirmations);
  const assumed: Warning[] = method ? [{ kind: 'assumption', ...method }] : [];
  const notes = notesOn(period, tariff?.contract ?? {}, f);

  const close = (): void => {
    draft.discard();
    onClose();
  };
  const save = async (): Promise<void> => {
    const edit = { customerId, reading: { ...reading, payment }, replaces: reading };
    if (await submit(() => perform('readings.save', edit))) close();
  };

  return (
    <Dialog title={words.monthTotal(monthOf(readOn))} size="large" onClose={close}>
      <div className="heading-row">
        <div>
          <output className="period-total" aria-label={words.total}>
            {bill ? f.yen(bill.total) : '—'}
          </output>
          {bill && period.request.ok && (
            <p className="muted">
              {[
                v.nameAndVersion(bill.tariff),
                sheet.period(period.request.value.periodStart, period.request.value.periodEnd),
                f.volume(bill.usage),
              ].join('　・　')}
              <br />
              {[words.taxWithin(bill.tax), ...describeDeadlines(bill, f)].join('　・　')}
            </p>
          )}
        </div>
        <Button autoFocus shortcut="Esc" onClick={close}>
          {common.close}
        </Button>
      </div>
      <PricingRefusal refusal={priced.ok ? undefined : priced.refusal} />
      {period.farFromLastYear && <Banner tone="warning">{t.far(monthOf(readOn), period.farFromLastYear)}</Banner>}
      {notes.length > 0 && <Banner tone="info">{notes.join('\n')}</Banner>}
      {bill && (
        <>
          <Form className="payment" onSubmit={() => void save()}>
            <Field label={labels.paidOn} kind="date" {...draft.bind('paidOn')} error={errors.paidOn} />
            {bill.dueDate && <Check label={labels.debitDelayedByCompany} {...draft.bind('debitDelayedByCompany')} />}
            <Button type="submit">{t.savePayment}</Button>
            <strong role="status">{describePayment(bill, f).join(' ')}</strong>
          </Form>
          <RefusalBanner refusal={general} />
          <BillWarnings warnings={[...assumed, ...bill.warnings]} />
          <h3>{words.lines}</h3>
          <LinesTable bill={bill} />
          <h3>{words.working}</h3>
          <StepsTable steps={bill.steps} />
        </>
      )}
    </Dialog>
  );
}
