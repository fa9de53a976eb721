import './prices.css';
import { useState, type ReactNode } from 'react';
import { addMonths, consecutiveMonths, monthOf, type IsoMonth } from '../../../shared/calendar/dates';
import { fuelsUsedBy } from '../../../shared/prices/outlook';
import type { Refusal } from '../../../shared/result';
import { FUELS } from '../../../shared/tariff/schema';
import { FormReader } from '../../../shared/text/form-reader';
import { commonText } from '../../../shared/text/messages/common';
import { desktopText } from '../../../shared/text/messages/desktop';
import { priceText } from '../../../shared/text/messages/prices';
import { Atom, useAtom } from '../../app/atom';
import { useCommand } from '../../app/commands';
import { useDraft } from '../../app/drafts';
import { useErrand } from '../../app/navigation';
import { useFormats, useOffice, useSoldTariffs, useText } from '../../app/office';
import { perform } from '../../app/queries';
import { succeeded, toast } from '../../app/toasts';
import { Button } from '../../components/Button';
import { FormDialog } from '../../components/Dialog';
import { Banner, Card, Form, ScreenHeading } from '../../components/Surfaces';
import { Tabs } from '../../components/Tabs';
import { NoticeButtons } from '../notices/NoticeButtons';
import { RepriceButton } from '../reprice/RepriceButton';
import { TransferButtons } from '../transfer/TransferButtons';
import { cellKey, columnsOf, partsOf, readEdits, savedCells, type PriceTab, type TypedCells } from './price-cells';
import { PriceChart } from './PriceChart';
import { focusCell, PriceGrid } from './PriceGrid';
import { OutlookBanner } from './Reminders';

const MONTHS_SHOWN = 12;
const MONTHS_AHEAD = 3;

const view = new Atom<{ tab: PriceTab; lastMonth?: IsoMonth }>({ tab: 'averages' });

export function PricesScreen(): ReactNode {
  const t = useText(priceText);
  const common = useText(commonText);
  const { screens } = useText(desktopText);
  const f = useFormats();
  const { book, today } = useOffice();
  const { tab, lastMonth = addMonths(monthOf(today), MONTHS_AHEAD) } = useAtom(view);
  const months = consecutiveMonths(addMonths(lastMonth, 1 - MONTHS_SHOWN), MONTHS_SHOWN);
  const draft = useDraft<TypedCells>('prices/cells', {});
  const [jump, setJump] = useState<Refusal>();

  const saved = savedCells(book);
  const reader = new FormReader();
  const edits = readEdits(reader, draft.value, saved);
  const [asked, setAsked] = useState<string>();
  const inUse = [
    ...fuelsUsedBy(useSoldTariffs()),
    ...Object.keys({ ...saved, ...draft.value, [asked ?? '']: '' }).map((key) => partsOf(key).fuel),
  ];
  const fuels = FUELS.filter((fuel) => inUse.includes(fuel));

  const reveal = (key: string): void => {
    const cell = partsOf(key);
    setAsked(key);
    view.set({
      tab: cell.tab,
      lastMonth: months.includes(cell.month) ? lastMonth : addMonths(cell.month, MONTHS_AHEAD),
    });
    requestAnimationFrame(() => focusCell(key));
  };
  const type = (cells: TypedCells): void =>
    draft.set(
      Object.fromEntries(
        Object.entries({ ...draft.value, ...cells }).filter(([key, text]) => text !== f.number(saved[key] ?? '')),
      ),
    );

  const save = async (jumpsConfirmed = false): Promise<void> => {
    const [faulty] = Object.keys(reader.errors);
    if (faulty) return reveal(faulty);
    if (!draft.isUnsaved) return;
    setJump(undefined);
    const result = await perform('prices.save', { edits, jumpsConfirmed });
    if (!result.ok && result.refusal.code === 'price-jump') return setJump(result.refusal);
    if (!succeeded(result)) return;
    draft.discard();
    toast(t.saved, () => perform('prices.save', { edits: result.value, jumpsConfirmed: true }));
  };
  useCommand('save', () => void save());
  useErrand('prices', ({ month, fuel }) => reveal(cellKey(month, fuel ? `price ${fuel}` : 'subsidy')));

  return (
    <div className="pane">
      <ScreenHeading title={screens.prices}>
        <div className="actions">
          <NoticeButtons />
          <RepriceButton />
          <TransferButtons kinds={['prices']} />
        </div>
      </ScreenHeading>
      <OutlookBanner />
      <Tabs label={t.sections} names={t.tabs} value={tab} onChange={(next) => view.set({ tab: next, lastMonth })}>
        <Card>
          <Form onSubmit={() => void save()}>
            <p className="hint">{t.help[tab]}</p>
            <PriceGrid
              {...{ tab, months, saved }}
              columns={columnsOf(tab, fuels)}
              typed={draft.value}
              errors={reader.errors}
              onType={type}
            />
            <div className="heading-row">
              <div className="actions">
                <Button type="submit" look="primary" shortcut="Ctrl+S" disabled={!draft.isUnsaved}>
                  {common.save}
                </Button>
                {draft.isUnsaved && <Button onClick={draft.discard}>{common.discard}</Button>}
                {draft.isUnsaved && <span className="hint">{t.changes(Object.keys(draft.value).length)}</span>}
              </div>
              <div className="actions">
                <Button onClick={() => view.set({ tab, lastMonth: addMonths(lastMonth, -MONTHS_SHOWN) })}>
                  {t.earlier}
                </Button>
                <Button onClick={() => view.set({ tab, lastMonth: addMonths(lastMonth, MONTHS_SHOWN) })}>
                  {t.later}
                </Button>
              </div>
            </div>
          </Form>
        </Card>
        {tab !== 'subsidies' && <PriceChart months={consecutiveMonths(addMonths(lastMonth, -35), 36)} fuels={fuels} />}
      </Tabs>
      {jump && (
        <FormDialog
          title={t.jumpTitle}
          size="medium"
          isQuestion
          submitLabel={t.saveAnyway}
          onSubmit={() => void save(true)}
          onClose={() => setJump(undefined)}
        >
          <Banner tone="warning">{f.say(jump.message)}</Banner>
          <p>{t.jumpAdvice}</p>
        </FormDialog>
      )}
    </div>
  );
}
