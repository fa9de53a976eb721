import './notices.css';
import type { ReactNode } from 'react';
import type { Compared, UnitPriceNotice } from '../../shared/notices/unit-price-notice';
import type { Issuer } from '../../shared/records/settings';
import { describeWarnings } from '../../shared/text/messages/bill-parts';
import { noticeText } from '../../shared/text/messages/notices';
import { vocabulary } from '../../shared/text/messages/vocabulary';
import { describeBand } from '../../shared/text/messages/working';
import { useFormats, useOffice, useText } from '../app/office';
import { Sheet } from './Sheet';
import { Letterhead, Notes } from './SheetParts';

export function NoticeSheet({ notice, issuer }: { notice: UnitPriceNotice; issuer: Issuer }): ReactNode {
  const t = useText(noticeText);
  const v = useText(vocabulary);
  const f = useFormats();
  const { today } = useOffice();
  const { adjustment, rates } = notice;
  const headings = (labels: string[]): ReactNode =>
    labels.map((label, index) => (
      <th key={index} scope="col" className="figure">
        {label}
      </th>
    ));
  const compared = ({ now, before, difference }: Compared): ReactNode => (
    <>
      <td className="figure">
        <strong>{f.number(now)}</strong>
      </td>
      <td className="figure">{before ? f.number(before) : '—'}</td>
      <td className="figure">{difference ? f.signed(difference) : '—'}</td>
    </>
  );
  const row = (label: string, figure: Compared): ReactNode => (
    <tr key={label}>
      <th scope="row">{label}</th>
      {compared(figure)}
    </tr>
  );
  const notes = [
    t.units,
    adjustment?.isCapped && t.capped,
    notice.tablesChanged && t.otherTables,
    rates.some(({ band }) => band?.perQuantity) && t.plusQuantities,
  ];

  return (
    <Sheet footer={t.noticeFooter}>
      <Letterhead title={t.notice} references={[f.date(today)]} issuer={issuer}>
        <p className="addressee">{t.forMonth(notice.month)}</p>
        <p>{v.nameAndVersion(notice.tariff)}</p>
      </Letterhead>
      <h2>{`${t.unitPrices(notice.isTaxIncluded)}　${f.say(notice.season)}`}</h2>
      <table className="table posted">
        <thead>
          <tr>
            <th scope="col">{t.table}</th>
            <th scope="col">{t.band}</th>
            {headings([t.basic, t.baseUnit, t.unitPrice, t.lastMonth, t.difference])}
          </tr>
        </thead>
        <tbody>
          {rates.map(({ name, band, base, unitPrice }, index) => (
            <tr key={index}>
              <th scope="row">{name || '—'}</th>
              <td>{band ? describeBand(band.above, band.upTo, f) || t.anyUsage : t.heating}</td>
              <td className="figure">{band?.basic ? f.number(band.basic) : '—'}</td>
              <td className="figure">{f.number(base)}</td>
              {compared(unitPrice)}
            </tr>
          ))}
        </tbody>
      </table>
      {adjustment && <h2>{t.adjustment}</h2>}
      {adjustment && (
        <table className="table posted">
          <thead>
            <tr>
              <th scope="col">{t.item}</th>
              {headings([t.thisMonth, t.lastMonth, t.difference])}
            </tr>
          </thead>
          <tbody>
            <tr>
              <th scope="row">{t.window}</th>
              {[adjustment.window, adjustment.windowBefore, undefined].map((window, index) => (
                <td key={index} className="figure">
                  <span className="hint">{window && f.monthRange(window.from, window.to)}</span>
                </td>
              ))}
            </tr>
            {adjustment.fuels.map(({ fuel, price }) => row(t.fuelAverage(v.fuel[fuel]), price))}
            {Object.entries(adjustment.rows).map(([key, figure]) => row(t.rows[key as keyof typeof t.rows], figure))}
          </tbody>
        </table>
      )}
      <Notes
        title={t.notes}
        notes={[...notes.flatMap((note) => note || []), ...describeWarnings(notice.warnings, f)]}
      />
    </Sheet>
  );
}
