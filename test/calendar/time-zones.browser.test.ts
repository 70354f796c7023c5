import { afterEach, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { devtools, mouse } from '../support/browser.js';
import { all, boxOf, calendarOf, cell, edits, labelOf, piece, pieces, pointAt, textOf } from './support.js';

const travelTo = (timezoneId: string) => devtools('Emulation.setTimezoneOverride', { timezoneId });
afterEach(() => travelTo(''));

test.each([
  ['America/New_York', '2024-03-10', ['120', '150']],
  ['America/New_York', '2024-11-03', []],
  ['Europe/Berlin', '2024-03-31', ['120', '150']],
  ['America/Santiago', '2024-09-08', ['0', '30']],
  ['America/Santiago', '2024-04-06', []],
  ['Australia/Lord_Howe', '2024-10-06', ['120']],
  ['Pacific/Auckland', '2024-04-07', []],
])('in %s on %s, 9:00 is at 9:00 and an all-day appointment is one day', async (zone, day, skipped) => {
  await travelTo(zone);
  const appointments = [
    { title: 'Brunch', start: `${day}T09:00`, end: `${day}T10:00` },
    { title: 'Holiday', start: day },
  ];
  const calendar = await calendarOf(appointments, { date: day });
  expect(boxOf(piece(calendar, 'Brunch')).top - 1).toBeCloseTo(boxOf(cell(calendar, day, '09:00')).top, 0);
  expect(piece(calendar, 'Holiday').dataset.day).toBe(day);
  expect(boxOf(piece(calendar, 'Holiday')).width).toBeLessThan(boxOf(cell(calendar, day)).width);
  expect(new Set(all(calendar, '[role=columnheader]').map(textOf)).size).toBe(7);
  expect(all(calendar, '[part~=skipped]').map(({ dataset }) => dataset.minute)).toEqual(skipped);
});

test('a move across the change keeps the time on the clock, and whole days stay whole', async () => {
  await travelTo('America/Los_Angeles');
  const appointments = [
    { title: 'Run', start: '2024-03-09T09:00', end: '2024-03-09T10:00' },
    { title: 'Fair', start: '2024-03-08', end: '2024-03-10' },
  ];
  const calendar = await calendarOf(appointments, { date: '2024-03-08', days: 5 });
  const log = edits(calendar);
  await mouse.drag(piece(calendar, 'Run'), pointAt(calendar, '2024-03-10', '09:30'));
  piece(calendar, 'Fair').focus();
  await userEvent.keyboard('{Alt>}{ArrowRight}{/Alt}{Enter}');
  expect(log).toEqual(['Run 03-10 09:00 to 03-10 10:00', 'Fair 03-09 to 03-11']);
  expect(calendar.appointments[0]!.start).toBe('2024-03-10T16:00:00.000Z');
});

test('nothing lands in the skipped hour, and the keys step over it', async () => {
  await travelTo('America/New_York');
  const feed = { title: 'Feed', start: '2024-03-10T03:00', end: '2024-03-10T03:30' };
  const calendar = await calendarOf([feed], { date: '2024-03-10', scrollHour: 0 });
  const log = edits(calendar);
  await mouse.drag(pointAt(calendar, '2024-03-10', '02:35'), pointAt(calendar, '2024-03-10', '02:50'));
  piece(calendar, 'Feed').focus();
  await userEvent.keyboard('{Alt>}{ArrowUp}{/Alt}{Enter}');
  expect(log).toEqual(['new 03-10 03:00 to 03-10 03:15', 'Feed 03-10 01:45 to 03-10 03:15']);
  expect(labelOf(piece(calendar, 'Feed'))).toContain('1:45 AM EST – 3:15 AM EDT');
});

test('the repeated hour names its zone, can be reached, and gives no block a negative height', async () => {
  await travelTo('America/New_York');
  const backup = { title: 'Backup', start: '2024-11-03T01:45-04:00', end: '2024-11-03T01:15-05:00' };
  const calendar = await calendarOf([backup], { date: '2024-11-03', scrollHour: 0 });
  expect(pieces(calendar, 'Backup').map(labelOf)).toEqual([
    'Backup, Sunday, November 3, 2024, 1:45 AM EDT – 1:15 AM EST',
  ]);
  expect(boxOf(piece(calendar, 'Backup')).height + 1).toBeCloseTo(
    boxOf(cell(calendar, '2024-11-03', '01:30')).height,
    0,
  );
  piece(calendar, 'Backup').focus();
  await userEvent.keyboard('{Alt>}{ArrowDown}{/Alt}{Enter}');
  expect(calendar.appointments[0]).toMatchObject({
    start: '2024-11-03T06:00:00.000Z',
    end: '2024-11-03T06:30:00.000Z',
  });
  await expect.poll(() => labelOf(piece(calendar, 'Backup'))).toContain('1:00 AM EST – 1:30 AM EST');
});
