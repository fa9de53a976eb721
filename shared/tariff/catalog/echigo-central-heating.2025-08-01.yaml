format: 1
id: echigo-central-heating
company: 越後天然ガス株式会社
name: 家庭用セントラルヒーティング契約
effectiveFrom: 2025-08-01
generalTariff: echigo-general
tax: { percent: 10, included: true, clause: 別表1(5) }
seasons:
  - name: 冬期
    months: [11, 12, 1, 2, 3, 4]
    clause: 別表2(1)
    tables:
      - { name: A, upTo: 19, basic: 803.00, unit: 186.00, clause: 別表2(2) }
      - { name: B, upTo: 30, basic: 1100.00, unit: 168.14, clause: 別表2(3) }
      - { name: C, basic: 2310.00, unit: 129.22, clause: 別表2(4) }
  - name: その他期
    months: [5, 6, 7, 8, 9, 10]
    clause: 別表3(1)
    assumed: 7(2)がその他期に適用するとしているガス小売供給約款の料金表は、別表の料金表2と同じものとしました。
    tables:
      - { name: A, upTo: 19, basic: 803.00, unit: 186.00, clause: 別表3(2) }
      - { name: B, upTo: 97, basic: 1100.00, unit: 170.37, clause: 別表3(3) }
      - { name: C, upTo: 291, basic: 2200.00, unit: 159.03, clause: 別表3(4) }
      - { name: D, basic: 8526.00, unit: 137.29, clause: 別表3(5) }
charge:
  clause: 別表1(1)
  assumed: 料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。
adjustment:
  basePrice: 93860
  weights: { lng: 1 }
  per100Yen: 0.0736
  clause: 8(1)
  window:
    clause: 別表1(3)
    itemPerMonth: true
    assumedIn: [11]
    assumed: 11月分の原料価格は当年6月から8月の平均としました。別表1(3)⑪の「前年」は誤記と考えられます。
  average: { clause: 8(2)② }
  change: { clause: 8(2)③ }
proration:
  regular: { atMost: 24, atLeast: 36 }
  start: { atMost: 29, atLeast: 36 }
  end: { atMost: 29, atLeast: 36 }
  assumed: 日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。
payment:
  early:
    days: 30
    countFrom: nextDay
    latePercent: 3
    clause: 7(1)
    lateRounding: { assumed: 遅収料金の1円未満は切り捨てるものとしました。 }
  obligation: { assumed: 支払義務は検針日に発生するものとしました。 }
  holidays: { assumed: 休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。 }
# The text opens this span on a 41st of August, a slip for the 1st.
transition: { earlierVersionWhen: periodEnds, until: 2025-08-31, clause: 付則2 }
eligibility:
  - { kind: dwelling, oneOf: [home, mixed], clause: 4(1)(2) }
  - { kind: equipment, requires: centralHeating, clause: 4(1)(2) }
  - { kind: meterCapacity, atMost: 10, onlyFor: [mixed], clause: 4(2) }
  - { kind: consent, to: inspection, clause: 4(3) }
contract:
  start: { clause: 5(3) }
  mayRefuse:
    reapplying: { withinMonths: 12, clause: 5(4) }
    earlySwitch: { withinMonths: 12, clause: 5(5) }
    arrears: { clause: 5(6) }
  cancellation: { clause: 10 }
  succession: { clause: 9 }
  inspection: { clause: 4(3)・10(3) }
  removal: { generalFrom: nextDay, clause: 10(3)(4) }
  missedReading:
    assumed: 検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。
english:
  越後天然ガス株式会社: Echigo Natural Gas
  家庭用セントラルヒーティング契約: Home central heating plan
  冬期: Winter
  その他期: Other months
  7(2)がその他期に適用するとしているガス小売供給約款の料金表は、別表の料金表2と同じものとしました。: The general table that 7(2) prescribes outside winter is taken to be 料金表2 of these terms.
  料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。: The charge is cut to the yen. These terms are silent, so the usual practice is followed.
  11月分の原料価格は当年6月から8月の平均としました。別表1(3)⑪の「前年」は誤記と考えられます。: November uses June to August of the same year. “The year before” in 別表1(3)⑪ appears to be a slip.
  日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。: Periods are prorated by the usual bounds. They have not been checked against the base terms.
  遅収料金の1円未満は切り捨てるものとしました。: The late charge is taken to be cut to the yen.
  支払義務は検針日に発生するものとしました。: The obligation to pay is taken to arise on the reading day.
  休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。: Holidays are taken to be Saturdays, Sundays, national holidays and 31 December to 3 January.
  検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。: A missed reading is estimated at the previous period's use and trued up at the next reading, as is usual in retail terms.
