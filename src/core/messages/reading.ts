import { translatable } from './translations.js';

export const readingMessages = translatable('reading', {
  notNumber: (text: string, example: string) => `“${text}” is not a number. Write it like ${example}.`,
  ambiguousNumber: (text: string, example: string) =>
    `The separators in “${text}” are unclear. Write it like ${example}.`,
  numberTooLong: (text: string) => `“${text}” has more digits than can be kept.`,
  notDate: (text: string, example: string) => `“${text}” is not a date. Write it like ${example}.`,
  ambiguousDate: (text: string, example: string) => `Day and month are unclear in “${text}”. Write it like ${example}.`,
  noSuchMonth: (month: string, example: string) => `There is no month ${month}. Write the date like ${example}.`,
  noSuchDay: (day: string, month: string) => `${month} has no day ${day}.`,
  wrongWeekday: (date: string) => `The weekday does not match: that date is ${date}.`,
});
