import { useState, type ReactNode } from 'react';
import type { FileHandle } from '../../../shared/calls/call';
import type { PackDecision, PackPreview } from '../../../shared/calls/packs';
import { countOf } from '../../../shared/packs/changes';
import type { Refusal } from '../../../shared/result';
import { commonText } from '../../../shared/text/messages/common';
import { packText } from '../../../shared/text/messages/packs';
import { useText } from '../../app/office';
import { performLong } from '../../app/queries';
import { toast } from '../../app/toasts';
import { Button } from '../../components/Button';
import { Check } from '../../components/Choices';
import { Dialog } from '../../components/Dialog';
import { Banner, RefusalBanner, Tag } from '../../components/Surfaces';
import { PackChangeList } from './PackChangeList';

interface ApplyPackProps {
  file: FileHandle;
  preview: PackPreview;
  /** Reads the preview again. */
  onStale(): Promise<void>;
  onClose(): void;
}

export function ApplyPackDialog({ file, preview, onStale, onClose }: ApplyPackProps): ReactNode {
  const t = useText(packText);
  const { cancel } = useText(commonText);
  const { issuer, createdAt, fingerprint, last, decisions, changes, obstacles, shown } = preview;
  const [decided, setDecided] = useState<PackDecision[]>([]);
  const [refusal, setRefusal] = useState<Refusal>();
  const [isBusy, setIsBusy] = useState(false);
  const count = countOf(changes);
  const mayApply = obstacles.length === 0 && decisions.every((decision) => decided.includes(decision));

  const apply = async (): Promise<void> => {
    setIsBusy(true);
    const applied = await performLong(t.openTitle, 'packs.apply', { file, shown, decided });
    if (applied.ok) {
      toast(t.applied);
      return onClose();
    }
    setRefusal(applied.refusal);
    setDecided([]);
    await onStale();
    setIsBusy(false);
  };

  return (
    <Dialog title={t.openTitle} size="large" onClose={onClose}>
      <dl className="pack-label">
        <dt>{t.issuer}</dt>
        <dd>{issuer || t.unnamed}</dd>
        <dt>{t.createdAt}</dt>
        <dd>{t.time(createdAt)}</dd>
        <dt>{t.fingerprint}</dt>
        <dd>
          <span className="fingerprint">{fingerprint}</span>{' '}
          {last?.fingerprint === fingerprint && <Tag tone="good">{t.trusted}</Tag>}
        </dd>
      </dl>
      {decisions.map((decision) => (
        <Banner key={decision} tone="warning">
          <p>{t.decisions[decision]}</p>
          {last && (
            <p>{decision === 'olderPack' ? t.lastApplied(last.createdAt) : t.trustedBefore(last.fingerprint)}</p>
          )}
          <div className="pack-decision">
            <Check
              label={t.agreements[decision]}
              value={decided.includes(decision)}
              onChange={(isOn) =>
                setDecided(isOn ? [...decided, decision] : decided.filter((other) => other !== decision))
              }
            />
          </div>
        </Banner>
      ))}
      {obstacles.map((obstacle, index) => (
        <RefusalBanner key={index} refusal={obstacle} />
      ))}
      {obstacles.length === 0 && <RefusalBanner refusal={refusal} />}
      <p>{count > 0 ? t.count(count) : t.noChanges}</p>
      {count > 0 && <PackChangeList changes={changes} />}
      <div className="actions end">
        <Button onClick={onClose}>{cancel}</Button>
        <Button look="primary" disabled={!mayApply || isBusy} onClick={() => void apply()}>
          {t.apply}
        </Button>
      </div>
    </Dialog>
  );
}
