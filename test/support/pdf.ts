import { execFileSync } from 'node:child_process';

/** What Poppler finds in a PDF. The text has no white space, which PDFs place as they please. */
export function readPdf(path: string) {
  const run = (tool: string, ...args: string[]) => execFileSync(tool, args, { encoding: 'utf8', timeout: 30_000 });
  const info = run('pdfinfo', path);
  const fonts = run('pdffonts', path).trim().split('\n').slice(2);
  return {
    text: run('pdftotext', '-raw', path, '-').replace(/\s/g, ''),
    pages: Number(/^Pages:\s+(\d+)/m.exec(info)?.[1]),
    isA4: /^Page size:.*\(A4\)/m.test(info),
    /** Those that are not embedded, or not the app's own. */
    strayFonts: fonts.filter((font) => !/(BIZUD|NotoSansJP).*\syes\s+yes\s+yes\s/.test(font)),
  };
}
