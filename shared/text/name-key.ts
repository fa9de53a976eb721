import { bareName } from './messages/sheet';
import { searchKey } from './search-key';

/** The same for one name however it was spaced, with or without 様 or 御中. */
export function nameKey(name: string): string {
  return searchKey(bareName(name));
}
