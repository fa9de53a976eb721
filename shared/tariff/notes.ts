/** Blocks that only give the basis of a figure that stands beside them. */
export const NOTE_ON: Partial<Record<string, string>> = { capped: 'cap', fullBasic: 'fullBasicWhenCustomerEnds' };

/** The figure beside `key`, if that is such a note. */
export function figureNotedBy(parent: unknown, key: string): unknown {
  return Object.entries(parent ?? {}).find(([sibling]) => sibling === NOTE_ON[key])?.[1];
}

/** Whether `key` is such a note, in a block that has no such figure. It then counts as left out. */
export function isStrayNote(parent: unknown, key: string): boolean {
  if (!Object.hasOwn(NOTE_ON, key)) return false;
  const figure = figureNotedBy(parent, key);
  return !(typeof figure === 'string' ? figure.trim() : figure);
}
