export const SCREENS = ['bill', 'annual', 'issued', 'customers', 'prices', 'tariffs', 'settings'] as const;
export type ScreenName = (typeof SCREENS)[number];

/** What a menu item or its shortcut asks of the renderer. */
export type Command = 'new' | 'save' | 'print' | 'find' | 'help' | ScreenName;
