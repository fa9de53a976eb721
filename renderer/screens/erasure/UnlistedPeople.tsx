import { useState, type ReactNode } from 'react';
import type { UnlistedPerson } from '../../../shared/calls/erasure';
import { commonText } from '../../../shared/text/messages/common';
import { erasureText } from '../../../shared/text/messages/erasure';
import { useText } from '../../app/office';
import { useCall } from '../../app/queries';
import { Button } from '../../components/Button';
import { Dialog } from '../../components/Dialog';
import { Field } from '../../components/Field';
import { Pager } from '../../components/Lists';
import { Card, Empty, RefusalBanner } from '../../components/Surfaces';
import { ErasureDialog } from './ErasureDialog';

/** The way to erase someone whom the Customers screen does not list. */
export function UnlistedPeople(): ReactNode {
  const t = useText(erasureText);
  const [step, setStep] = useState<'searching' | UnlistedPerson>();
  const close = (): void => setStep(undefined);
  return (
    <Card title={t.title}>
      <p className="hint">{t.unlisted}</p>
      <div className="actions">
        <Button onClick={() => setStep('searching')}>{t.find}</Button>
      </div>
      {step === 'searching' && <Search onChoose={setStep} onClose={close} />}
      {typeof step === 'object' && <ErasureDialog person={step.person} name={step.name} onClose={close} />}
    </Card>
  );
}

function Search({ onChoose, onClose }: { onChoose(person: UnlistedPerson): void; onClose(): void }): ReactNode {
  const t = useText(erasureText);
  const common = useText(commonText);
  const [search, setSearch] = useState({ text: '', page: 0 });
  const { value: found, refusal } = useCall('erasure.search', search, { keepPrevious: true });

  return (
    <Dialog title={t.title} size="large" onClose={onClose}>
      <Field
        label={t.search}
        autoFocus
        maxLength={200}
        value={search.text}
        onChange={(text) => setSearch({ text, page: 0 })}
      />
      <RefusalBanner refusal={refusal} />
      {found?.total === 0 && <Empty message={common.noMatches} />}
      {!!found?.total && (
        <>
          <table className="table erasure">
            <thead>
              <tr>
                {[t.name, t.address, t.standing, common.actions].map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {found.rows.map((row) => (
                <tr key={JSON.stringify(row.person)}>
                  <th scope="row">{row.name}</th>
                  <td>{row.address}</td>
                  <td>
                    {'customerId' in row.person ? t.deleted : t.addressee} <span className="hint">{row.number}</span>
                  </td>
                  <td>
                    <Button look="link" aria-label={t.eraseThis(row.name)} onClick={() => onChoose(row)}>
                      {t.open}
                    </Button>
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
          <Pager page={search.page} total={found.total} onChange={(page) => setSearch({ ...search, page })} />
        </>
      )}
      <div className="actions end">
        <Button onClick={onClose}>{common.close}</Button>
      </div>
    </Dialog>
  );
}
