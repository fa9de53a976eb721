import { useState, type ReactNode } from 'react';
import { addDays } from '../../../shared/calendar/dates';
import { proposedTariff } from '../../../shared/estimate/annual';
import { contractBefore, contractTermsOf } from '../../../shared/estimate/to-contract';
import type { IssuedEstimate } from '../../../shared/records/estimate';
import { FormReader } from '../../../shared/text/form-reader';
import { typedDate } from '../../../shared/text/formats';
import { listConditions } from '../../../shared/text/messages/eligibility';
import { issuedText } from '../../../shared/text/messages/issued';
import { itemName } from '../../../shared/text/messages/vocabulary';
import { useFormats, useOffice, useText } from '../../app/office';
import { perform, useCall } from '../../app/queries';
import { toast } from '../../app/toasts';
import { useFormErrors } from '../../app/use-form-errors';
import { CustomerPicker, type PickedCustomer } from '../../components/CustomerPicker';
import { FormDialog } from '../../components/Dialog';
import { Field } from '../../components/Field';
import { Banner, RefusalBanner } from '../../components/Surfaces';
import { useTariffName } from '../../components/TariffSelect';

export function MakeContractDialog({ estimate, onClose }: { estimate: IssuedEstimate; onClose(): void }): ReactNode {
  const t = useText(issuedText);
  const f = useFormats();
  const { today } = useOffice();
  const tariffName = useTariffName();
  const { id, content, tariffs } = estimate;
  const [typedStart, setTypedStart] = useState(typedDate(today));
  const [name, setName] = useState(estimate.addressee.name);
  const [picked, setPicked] = useState<PickedCustomer | null>(null);

  const own = useCall('customers.get', estimate.customerId === null ? null : { id: estimate.customerId });
  const needsParty = estimate.customerId === null || !!own.refusal;
  const customer = needsParty ? picked : own.value;
  const contracts = useCall('contracts.list', customer ? { customerId: customer.id } : null).value ?? [];

  const reader = new FormReader();
  const startsOn = reader.date('startsOn', reader.required('startsOn', typedStart)) ?? '';
  const party = !needsParty ? undefined : picked ? { customerId: picked.id } : { name: reader.required('name', name) };
  const errors = useFormErrors(reader, { typedStart, party }, ['startsOn', 'name']);

  const terms = contractTermsOf(estimate);
  const running = startsOn ? contractBefore(contracts, startsOn) : undefined;
  const open =
    content.kind === 'annual' && listConditions(content.eligibility, 'open', proposedTariff({ content, tariffs }), f);

  const save = async (): Promise<void> => {
    if (!(await errors.submit(() => perform('estimates.makeContract', { id, startsOn, party })))) return;
    toast(t.contractMade(startsOn));
    onClose();
  };

  return (
    <FormDialog
      title={t.contractTitle(estimate.number)}
      submitLabel={t.makeContract}
      onSubmit={() => void save()}
      onClose={onClose}
    >
      <div>
        <p>{!needsParty && customer?.name}</p>
        <strong>{tariffName(terms.tariffId)}</strong>
        <p className="hint">{f.list(terms.equipment.map((item) => itemName(item, tariffs, f)))}</p>
      </div>
      <Field
        label={t.startsOn}
        kind="date"
        autoFocus
        value={typedStart}
        onChange={setTypedStart}
        error={errors.byField.startsOn}
      />
      {needsParty && !picked && (
        <Field
          label={t.newCustomerName}
          hint={t.orPickCustomer}
          value={name}
          onChange={setName}
          error={errors.byField.name}
        />
      )}
      {needsParty && <CustomerPicker value={picked} onChange={setPicked} />}
      {running && <Banner tone="info">{t.endsRunning(tariffName(running.tariffId), addDays(startsOn, -1))}</Banner>}
      {open && <Banner tone="warning">{t.stillOpen(open)}</Banner>}
      {estimate.validUntil < today && <Banner tone="warning">{t.pastValidity(estimate.validUntil)}</Banner>}
      <RefusalBanner refusal={errors.general} />
    </FormDialog>
  );
}
