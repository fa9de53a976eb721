import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';

const placeSchema = z.object({ x: z.int(), y: z.int(), width: z.int(), height: z.int(), isMaximized: z.boolean() });
export type WindowPlace = z.output<typeof placeSchema>;

type Area = Omit<WindowPlace, 'isMaximized'>;

const fileIn = (dataDir: string): string => join(dataDir, 'window.json');

/** Where the window last stood, if that is still on one of the screens. */
export function readWindowPlace(dataDir: string, screens: Area[]): WindowPlace | undefined {
  try {
    const place = placeSchema.parse(JSON.parse(readFileSync(fileIn(dataDir), 'utf8')));
    const [x, y] = [place.x + place.width / 2, place.y + place.height / 2];
    return screens.some((on) => x >= on.x && x < on.x + on.width && y >= on.y && y < on.y + on.height)
      ? place
      : undefined;
  } catch {
    return undefined;
  }
}

export function saveWindowPlace(dataDir: string, place: WindowPlace): void {
  try {
    writeFileSync(fileIn(dataDir), JSON.stringify(place));
  } catch {
    // A forgotten place is no reason to keep the window from closing.
  }
}
