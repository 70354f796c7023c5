import type { calendarMessages } from './messages/calendar.js';
import type { cellMessages } from './messages/cells.js';
import type { collectionMessages } from './messages/collections.js';
import type { commonMessages } from './messages/common.js';
import type { inputMessages } from './messages/inputs.js';
import type { panelMessages } from './messages/panels.js';
import type { readingMessages } from './messages/reading.js';
import type { tableMessages } from './messages/table.js';
import { addTranslation } from './messages/translations.js';

/** Every word that the elements show, by area. Numbers arrive already formatted for the locale. */
export interface Messages {
  common: ReturnType<typeof commonMessages>;
  reading: ReturnType<typeof readingMessages>;
  cells: ReturnType<typeof cellMessages>;
  table: ReturnType<typeof tableMessages>;
  collections: ReturnType<typeof collectionMessages>;
  calendar: ReturnType<typeof calendarMessages>;
  inputs: ReturnType<typeof inputMessages>;
  panels: ReturnType<typeof panelMessages>;
}

/** Any part of the message table. */
export type PartialMessages = { [Area in keyof Messages]?: Partial<Messages[Area]> };

/** Adds or replaces messages for a language (`de`) or a variant of one (`de-CH`). What is left out stays as it was. */
export function registerMessages(lang: string, messages: PartialMessages): void {
  addTranslation(lang, messages);
}
