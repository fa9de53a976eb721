import type { ReactNode } from 'react';
import { yearOf } from '../../../shared/calendar/dates';
import { FormReader } from '../../../shared/text/form-reader';
import { commonText } from '../../../shared/text/messages/common';
import { settingsText } from '../../../shared/text/messages/settings';
import { useCommand } from '../../app/commands';
import { useDraft } from '../../app/drafts';
import { useOffice, useText } from '../../app/office';
import { perform } from '../../app/queries';
import { toast } from '../../app/toasts';
import { useFormErrors } from '../../app/use-form-errors';
import { Button } from '../../components/Button';
import { Select } from '../../components/Choices';
import { Field, TextArea } from '../../components/Field';
import { Card, Form, RefusalBanner } from '../../components/Surfaces';
import { SealPicker } from './SealPicker';

const ISSUER_FIELDS = ['company', 'branch', 'phone', 'registrationNumber', 'address'] as const;

/** What estimates print about the office, and how they are numbered. */
export function OfficeForm(): ReactNode {
  const t = useText(settingsText);
  const common = useText(commonText);
  const { settings, today } = useOffice();
  const { language, years, extraHolidays, hiddenCompanies, ...saved } = settings;
  const draft = useDraft('settings/office', {
    ...saved,
    staff: saved.staff.join('\n'),
    validDays: String(saved.validDays),
  });

  const input = draft.value;
  const reader = new FormReader();
  const staff = [...new Set(input.staff.split('\n').map((name) => name.trim()))].filter(Boolean);
  const changes = {
    ...input,
    staff,
    currentStaff: staff.includes(input.currentStaff) ? input.currentStaff : (staff[0] ?? ''),
    branchCode: input.branchCode.normalize('NFKC').trim().toUpperCase(),
    validDays: reader.wholeNumber('validDays', reader.required('validDays', input.validDays), 1, 366),
  };
  const errors = useFormErrors(reader, input, [...ISSUER_FIELDS, 'branchCode', 'staff']);

  const save = async (): Promise<void> => {
    if (!(await errors.submit(() => perform('settings.save', changes)))) return;
    draft.discard();
    toast(common.saved);
  };
  useCommand('save', () => void save());

  return (
    <Form onSubmit={() => void save()}>
      <RefusalBanner refusal={errors.general} />
      <Card title={t.issuer}>
        <div className="field-grid">
          {ISSUER_FIELDS.map((key) => (
            <div key={key} className={key === 'address' ? 'wide' : undefined}>
              <Field label={t.fields[key]} {...draft.bind(key)} error={errors.byField[key]} />
            </div>
          ))}
          <div className="wide">
            <SealPicker {...draft.bind('seal')} />
          </div>
        </div>
      </Card>
      <Card title={t.estimates}>
        <div className="field-grid">
          <Field
            label={t.fields.branchCode}
            hint={t.numberExample(`${changes.branchCode}-${yearOf(today)}-0001`)}
            {...draft.bind('branchCode')}
            error={errors.byField.branchCode}
          />
          <Field
            label={t.fields.validDays}
            kind="number"
            unit={t.days}
            {...draft.bind('validDays')}
            error={errors.byField.validDays}
          />
          <TextArea label={t.fields.staff} hint={t.staffHint} {...draft.bind('staff')} error={errors.byField.staff} />
          <Select
            label={t.fields.currentStaff}
            hint={t.currentStaffHint}
            options={staff.map((name) => ({ value: name, label: name }))}
            value={changes.currentStaff}
            onChange={(currentStaff) => draft.patch({ currentStaff })}
            disabled={staff.length === 0}
          />
        </div>
      </Card>
      <div className="actions">
        <Button type="submit" look="primary" shortcut="Ctrl+S">
          {common.save}
        </Button>
        {draft.isUnsaved && <Button onClick={() => [draft.discard(), errors.clear()]}>{common.discard}</Button>}
      </div>
    </Form>
  );
}
