import type { Ground } from '../../records/contract-event';
import { japanese } from '../catalog';

/** Why the company may refuse an application. */
export const groundText = japanese((f) => ({
  ground: ({ kind, clause, until }: Ground) => {
    const last = until ? `（${f.date(until)}まで）` : '';
    const fact = {
      reapplying: `前の契約をやめてから所定の期間${last}が過ぎていない`,
      earlySwitch: `現在の契約を続けていただく期間${last}の途中である`,
      arrears: '支払期限を過ぎた料金がある',
      groupArrears: '当社またはグループ会社に支払期限を過ぎた債務がある',
      inspectionRefused: '機器の設置確認に同意いただいていない',
    }[kind];
    return `${fact}ため、お申込みをお断りできます${clause ? `（約款 ${clause}）` : ''}。`;
  },
})).english((f) => ({
  ground: ({ kind, clause, until }) => {
    const last = until ? ` (until ${f.date(until)})` : '';
    const fact = {
      reapplying: `it comes too soon after the last contract was given up${last}`,
      earlySwitch: `the present plan has not run its time${last}`,
      arrears: 'a bill is overdue',
      groupArrears: 'a debt to the company or its group is overdue',
      inspectionRefused: 'the customer does not consent to an inspection',
    }[kind];
    return `The company may refuse${clause ? ` under ${clause}` : ''}: ${fact}.`;
  },
}));
