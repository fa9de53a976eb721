import regular from '@fontsource/biz-udpgothic/files/biz-udpgothic-japanese-400-normal.woff2?interface';
import bold from '@fontsource/biz-udpgothic/files/biz-udpgothic-japanese-700-normal.woff2?interface';
import type { OfficeState } from '../../shared/calls/office';
import { host } from './host';

export const firstState: Promise<OfficeState | undefined> = host.firstState();

for (const [weight, url] of Object.entries({ 400: regular, 700: bold })) {
  document.fonts.add(new FontFace('Interface', `url(${url})`, { weight }));
}

/** Waited for, since laying out in a fallback font and again in ours takes longer. */
export const firstFonts: Promise<unknown> = Promise.allSettled([...document.fonts].map((font) => font.load()));
