format: 1
id: commercial-a
company: 事業者名の記載なし
name: 業務用A契約
# The second 附則 gives the date without its year; the next item shows that it is 令和元年.
effectiveFrom: 2019-10-01
basicPer: contract
tax: { percent: 10, included: false, clause: 3(4) }
seasons:
  - name: その他期
    months: [4, 5, 6, 7, 8, 9, 10, 11]
    clause: 3(3)
    tables:
      - { name: A, basic: 100000.00, unit: 104.27, clause: 別表2(1) }
  - name: 冬期
    months: [12, 1, 2, 3]
    clause: 3(3)
    tables:
      - { name: A, basic: 100000.00, unit: 123.71, clause: 別表2(1) }
charge:
  clause: 別表1(1)
  assumed: 料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。
adjustment:
  basePrice: 78730
  weights: { lng: 0.9502, lpg: 0.0535 }
  per100Yen: 0.083
  clause: 8(1)
  window: { clause: 別表1(3), itemPerMonth: true }
  average: { clause: 8(2)② }
  change: { clause: 8(2)③ }
curtailment:
  clause: 12
  assumed: 緊急調整の割引額は、検針月の暦の時間数で割り、小数第3位以下を切り捨てるものとしました。
proration:
  regular: { atMost: 24, atLeast: 36 }
  start: { atMost: 29, atLeast: 36 }
  end: { atMost: 29, atLeast: 36 }
  assumed: 日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。
  fullBasicWhenCustomerEnds: true
  fullBasic: { clause: 7(3) }
payment:
  early:
    days: 20
    countFrom: nextDay
    latePercent: 3
    clause: 7(1)
    lateRounding: { assumed: 遅収料金の1円未満は切り捨てるものとしました。 }
  obligation: { assumed: 支払義務は検針日に発生するものとしました。 }
  holidays: { assumed: 休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。 }
transition: { earlierVersionWhen: firstObligation, until: 2019-10-31, clause: 附則2 }
eligibility:
  - kind: dwelling
    oneOf: [business]
    clause: 3(1)
    assumed: 業務用施設に限るものとしました。4の適用条件には明記がなく、契約の名称と3(1)の定義によります。
  - { kind: equipment, requires: absorptionChiller, clause: 4(1) }
  - { kind: absorptionCapacity, atLeast: 105.5, clause: 4(1) }
  - { kind: consent, to: curtailment, clause: 4(2) }
contract:
  term: { months: 12, endsOn: anniversary, renews: true, clause: 5(2) }
  meterExchange: { clause: 6 }
  cancellation: { clause: 7(3)・10 }
  suspension: { clause: 7(3) }
  succession: { clause: 9 }
  mainsCost: { withinMonths: 12, clause: 11 }
  missedReading:
    assumed: 検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。
english:
  事業者名の記載なし: Issuer not named
  業務用A契約: Commercial plan A
  その他期: Other months
  冬期: Winter
  料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。: The charge is cut to the yen. These terms are silent, so the usual practice is followed.
  緊急調整の割引額は、検針月の暦の時間数で割り、小数第3位以下を切り捨てるものとしました。: The curtailment credit is divided by the hours of the reading month and cut to two decimals.
  日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。: Periods are prorated by the usual bounds. They have not been checked against the base terms.
  遅収料金の1円未満は切り捨てるものとしました。: The late charge is taken to be cut to the yen.
  支払義務は検針日に発生するものとしました。: The obligation to pay is taken to arise on the reading day.
  休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。: Holidays are taken to be Saturdays, Sundays, national holidays and 31 December to 3 January.
  業務用施設に限るものとしました。4の適用条件には明記がなく、契約の名称と3(1)の定義によります。: It is taken to be for business premises only. Section 4 does not say so, but the name and the definition in 3(1) suggest it.
  検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。: A missed reading is estimated at the previous period's use and trued up at the next reading, as is usual in retail terms.
