import { refuse, type Refused } from '../../result';

export const storageRefusal = {
  foreignFile: (path: string): Refused =>
    refuse('foreign-database', {
      ja: `${path} はこのアプリのデータではありません。ファイルは変更していません。`,
      en: `${path} is not a Gas Quote database. It was left untouched.`,
    }),
  newerFile: (path: string): Refused =>
    refuse('newer-database', {
      ja: `${path} は新しい版のアプリで保存されています。アプリを更新してください。ファイルは変更していません。`,
      en: `${path} was saved by a newer release. Update the app. The file was left untouched.`,
    }),
};
