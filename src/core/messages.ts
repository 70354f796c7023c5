import { usableLocale } from '../data/locale.js';
import { calendar } from './messages/calendar.js';
import { cells } from './messages/cells.js';
import { collections } from './messages/collections.js';
import { common } from './messages/common.js';
import { inputs } from './messages/inputs.js';
import { panels } from './messages/panels.js';
import { reading } from './messages/reading.js';
import { table } from './messages/table.js';

const english = { common, reading, cells, table, collections, calendar, inputs, panels };

/** Every word that the elements show, by area. Numbers arrive already formatted for the locale. */
export type Messages = typeof english;

/** Any part of the message table. */
export type PartialMessages = { [Area in keyof Messages]?: Partial<Messages[Area]> };

const registered = new Map<string, Messages | PartialMessages>();
const resolved = new Map<string, Messages>();
const listeners = new Set<() => void>();

function overlay<Base extends PartialMessages>(base: Base, changes: PartialMessages = {}): Base {
  const areas = Object.keys(changes) as (keyof Messages)[];
  return { ...base, ...Object.fromEntries(areas.map((area) => [area, { ...base[area], ...changes[area] }])) };
}

/** Adds or replaces messages for a language (`de`) or a variant of one (`de-CH`). What is left out stays as it was. */
export function registerMessages(lang: string, messages: PartialMessages): void {
  const locale = usableLocale(lang);
  registered.set(locale, overlay(registered.get(locale) ?? {}, messages));
  resolved.clear();
  for (const listener of listeners) listener();
}

/** The message table for a locale: English, under what was registered for `de`, under what was for `de-CH`. */
export function messagesFor(locale: string): Messages {
  let messages = resolved.get(locale);
  if (!messages) {
    const tags = locale.split('-').map((_, index, subtags) => subtags.slice(0, index + 1).join('-'));
    messages = tags.reduce((base, tag) => overlay(base, registered.get(tag)), english);
    resolved.set(locale, messages);
  }
  return messages;
}

export function onMessagesChange(listener: () => void): void {
  listeners.add(listener);
}
