import { getCustomerByNumber, insertCustomer } from '../../db/customers';
import { readSettings } from '../../db/settings';
import type { Store } from '../../db/store';
import { listTariffs } from '../../db/tariffs';
import { sameDayMonthsOn } from '../../shared/calendar/dates';
import { BLANK_CUSTOMER, type CustomerFields } from '../../shared/records/customer';
import { ok, type Result } from '../../shared/result';
import type { Tariff } from '../../shared/tariff/schema';
import { currentVersions, discountEquipmentOf, quantitiesOf } from '../../shared/tariff/versions';
import { saveContract } from './contracts';

const PEOPLE = [
  { name: '見本 太郎', kana: 'ミホン タロウ' },
  { name: '髙﨑 見本子', kana: 'タカサキ ミホンコ' },
  { name: '見本 次郎', kana: 'ミホン ジロウ' },
  { name: '例田 さくら', kana: 'レイダ サクラ' },
];
const BUSINESS = { name: '株式会社見本ビル', kana: 'ミホンビル', kind: 'company' } as const;
const PROSPECT = { name: '見本 花子', kana: 'ミホン ハナコ' };

/** Invented customers, one on each plan that the office sells as far as the names go, and a prospect. */
export function addSamples(store: Store): Result<null> {
  const { hiddenCompanies } = readSettings(store);
  const plans = currentVersions(listTariffs(store), store.today()).filter(
    (tariff) => tariff.eligibility && !hiddenCompanies.includes(tariff.company) && quantitiesOf(tariff).length === 0,
  );
  const people = [...PEOPLE];
  const samples: [Partial<CustomerFields> | undefined, Tariff?][] = [
    ...plans.map((plan): [Partial<CustomerFields> | undefined, Tariff] => [
      isForBusiness(plan) ? BUSINESS : people.shift(),
      plan,
    ]),
    [PROSPECT],
  ];

  for (const [index, [who, plan]] of samples.entries()) {
    const number = `S${String(index + 1).padStart(5, '0')}`;
    if (!who || getCustomerByNumber(store, number)) continue;
    const place = { address: `見本県見本市${index + 1}-2-3`, phone: `000-000-000${index + 1}` };
    const { id } = insertCustomer(store, { ...BLANK_CUSTOMER, number, ...place, ...who }, { isSample: true });
    if (!plan) continue;
    const saved = saveContract(store, {
      customerId: id,
      tariffId: plan.id,
      startsOn: sameDayMonthsOn(store.today(), -13),
      endsOn: null,
      meters: 1,
      equipment: discountEquipmentOf(plan),
      quantities: {},
    });
    if (!saved.ok) return saved;
  }
  return ok(null);
}

function isForBusiness({ eligibility }: Tariff): boolean {
  return !!eligibility?.some((condition) => condition.kind === 'dwelling' && !condition.oneOf.includes('home'));
}
