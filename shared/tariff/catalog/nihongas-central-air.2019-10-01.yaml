format: 1
id: nihongas-central-air
company: 日本瓦斯株式会社
name: 家庭用セントラル空調システム契約
effectiveFrom: 2019-10-01
tax: { percent: 10, included: true, clause: 別表1(4) }
seasons:
  - name: 通年
    months: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]
    clause: 別表2
    tables:
      - { name: A, basic: 4669.50, unit: 124.83, clause: 別表2(1) }
charge:
  clause: 別表1(1)
  assumed: 料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。
adjustment:
  basePrice: 58330
  weights: { lng: 0.9352, lpg: 0.0702 }
  per100Yen: 0.085
  clause: 7(1)
  window: { clause: 別表1(3), itemPerMonth: true }
  average: { clause: 7(2)② }
  change: { clause: 7(2)③ }
proration:
  regular: { atMost: 24, atLeast: 36 }
  start: { atMost: 29, atLeast: 36 }
  end: { atMost: 29, atLeast: 36 }
  assumed: 日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。
payment:
  early:
    days: 20
    countFrom: sameDay
    latePercent: 3
    clause: 6(1)
    assumed: 早収期間の20日は、約款の文言どおり支払義務発生日を1日目として数えました。ウェブサイトの案内は翌日から数えています。
    lateRounding: { assumed: 遅収料金の1円未満は切り捨てるものとしました。 }
  obligation: { assumed: 支払義務は検針日に発生するものとしました。 }
  holidays: { assumed: 休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。 }
transition: { earlierVersionWhen: firstObligation, until: 2019-10-31, clause: 付則2 }
eligibility:
  - { kind: dwelling, oneOf: [home, mixed], clause: 3 }
  - { kind: equipment, requires: centralAirSystem, clause: 3 }
  - { kind: waterHeaterOutput, atLeast: 40, clause: 3 }
  - { kind: meterCapacity, atMost: 16, clause: 3 }
contract:
  start: { clause: 4(3)① }
  term:
    months: 12
    endsOn: readingDay
    renews: true
    clause: 4(3)
    assumed: 最初の契約期間は、4(3)①の文言どおり、起算日より後の最初の定例検針日の月から数えました。起算日の前日の検針から数える読み方では1か月短くなります。
  mayRefuse:
    reapplying: { withinMonths: 12, onlyAfterEarlyExit: true, fromChangeDay: true, clause: 4(4) }
    earlySwitch: { clause: 4(5) }
    arrears: { clause: 4(6) }
  cancellation: { readAtNextRegularReading: true, clause: 5・9 }
  succession: { clause: 8 }
  missedReading:
    assumed: 検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。
english:
  日本瓦斯株式会社: Nihon Gas
  家庭用セントラル空調システム契約: Home central air-conditioning plan
  通年: All year
  料金の1円未満は切り捨てるものとしました。この約款に定めがないため、一般的な取扱いによります。: The charge is cut to the yen. These terms are silent, so the usual practice is followed.
  日割計算の日数の基準は、一般的な定めによりました。基本約款とは照合していません。: Periods are prorated by the usual bounds. They have not been checked against the base terms.
  早収期間の20日は、約款の文言どおり支払義務発生日を1日目として数えました。ウェブサイトの案内は翌日から数えています。: The 20 early days count the obligation day itself, as the terms are worded. The web page counts from the next day.
  遅収料金の1円未満は切り捨てるものとしました。: The late charge is taken to be cut to the yen.
  支払義務は検針日に発生するものとしました。: The obligation to pay is taken to arise on the reading day.
  休日は、土曜日・日曜日・祝日と12月31日から1月3日までとしました。: Holidays are taken to be Saturdays, Sundays, national holidays and 31 December to 3 January.
  検針できなかった期間の使用量は直前の期間と同量とし、次の検針で精算するものとしました。一般的な小売供給約款の定めによります。: A missed reading is estimated at the previous period's use and trued up at the next reading, as is usual in retail terms.
  最初の契約期間は、4(3)①の文言どおり、起算日より後の最初の定例検針日の月から数えました。起算日の前日の検針から数える読み方では1か月短くなります。: The first term counts from the month of the first regular reading after it starts, as 4(3)① is worded. Counted from the reading on the day before it starts, it would be a month shorter.
