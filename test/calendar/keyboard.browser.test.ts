import { html } from 'lit';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { fixture, record, settle } from '../support/browser.js';
import { all, boxOf, button, calendarOf, cell, edits, fair, focused, one, piece, review, textOf } from './support.js';

async function press(keys: string) {
  await userEvent.keyboard(keys);
  await settle();
}

test('there is one tab stop for the slots and one for the appointments, the next after the slot', async () => {
  const calendar = await calendarOf([review, fair]);
  const after = await fixture(html`<button>After</button>`);
  button(calendar, 'Month').focus();
  await press('{Tab}');
  expect(focused(calendar)).toBe('Monday, March 4, 2024, 8:00 AM');
  await press('{ArrowRight}{ArrowRight}{Tab}');
  expect(focused(calendar)).toMatch(/^Fair/);
  await press('{ArrowLeft}');
  expect(focused(calendar)).toMatch(/^Review/);
  await press('{Tab}');
  expect(document.activeElement).toBe(after);
});

test('keys walk the slots, turn the period at its edge and keep the slot in view', async () => {
  const calendar = await calendarOf([]);
  cell(calendar, '2024-03-04', '09:00').focus();
  await press('{ArrowDown}{End}{ArrowRight}');
  expect(focused(calendar)).toBe('Sunday, March 10, 2024, 9:30 AM');
  await press('{PageUp}{Control>}{Home}{/Control}');
  expect(focused(calendar)).toBe('Sunday, March 3, 2024, 12:00 AM');
  expect(boxOf(cell(calendar, '2024-03-03', '00:00')).top).toBeGreaterThan(
    boxOf(cell(calendar, '2024-03-03')).bottom - 1,
  );
  await press('{ArrowUp}');
  expect(focused(calendar)).toBe('Sunday, March 3, 2024, All day');
  Object.assign(calendar, { view: 'month', dir: 'rtl' });
  await settle();
  await press('{ArrowDown}{ArrowLeft}{PageDown}');
  expect(focused(calendar)).toBe('Thursday, April 11, 2024');
  calendar.view = 'week';
  await settle();
  expect(focused(calendar)).toBe('Thursday, April 11, 2024, 8:00 AM');
});

test('Enter creates at a slot, and Shift with arrows marks out the length first', async () => {
  const calendar = await calendarOf([]);
  const log = edits(calendar);
  cell(calendar, '2024-03-04', '09:00').focus();
  await press('{Enter}');
  expect(focused(calendar)).toBe('(No title), Monday, March 4, 2024, 9:00 – 10:00 AM');
  await press('{Shift>}{Tab}{/Shift}{ArrowRight}{Shift>}{ArrowDown}{ArrowDown}{/Shift}{Enter}');
  cell(calendar, '2024-03-09').focus();
  await press('{Shift>}{ArrowRight}{/Shift}{Enter}');
  expect(log).toEqual(['new 03-04 09:00 to 03-04 10:00', 'new 03-05 09:00 to 03-05 10:30', 'new 03-09 to 03-11']);
});

test('Alt with arrows moves and Shift resizes, as one change that Enter confirms and that is announced', async () => {
  const calendar = await calendarOf([{ ...review, id: undefined }]);
  const log = edits(calendar);
  piece(calendar, 'Review').focus();
  await press('{Alt>}{ArrowDown}{/Alt}{ArrowRight}{Shift>}{ArrowDown}{ArrowDown}{/Shift}');
  expect(log).toEqual([]);
  expect(textOf(one(calendar, '.visually-hidden[role=status]'))).toBe('Wednesday, March 6, 2024, 10:15 – 11:45 AM');
  await press('{Enter}');
  expect(log).toEqual(['Review 03-06 10:15 to 03-06 11:45']);
  expect(focused(calendar)).toBe('Review, Wednesday, March 6, 2024, 10:15 – 11:45 AM');
});

test('a move follows the appointment into another month, and Escape brings both back', async () => {
  const calendar = await calendarOf([fair], { view: 'month' });
  piece(calendar, 'Fair').focus();
  const move = '{Alt>}{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}{ArrowUp}{/Alt}';
  await press(move);
  expect(textOf(one(calendar, '[part=title]'))).toBe('January 2024');
  await press('{Escape}');
  expect(focused(calendar)).toMatch(/^Fair, Wednesday, March 6/);
  await press(`${move}{Enter}`);
  expect(calendar.appointments).toEqual([{ ...fair, start: '2024-01-24', end: '2024-01-26', allDay: true }]);
  expect(focused(calendar)).toMatch(/^Fair, Wednesday, January 24/);
});

test('leaving drops a draft, and so does a listener that cancels', async () => {
  const calendar = await calendarOf([review]);
  const given = calendar.appointments;
  piece(calendar, 'Review').focus();
  await press('{Alt>}{ArrowDown}{/Alt}');
  button(calendar, 'Today').focus();
  await expect.poll(() => all(calendar, '[part=draft]')).toEqual([]);
  calendar.addEventListener('cw-appointment-change', (event) => event.preventDefault());
  piece(calendar, 'Review').focus();
  await press('{Alt>}{ArrowRight}{/Alt}{Enter}');
  expect(calendar.appointments).toBe(given);
  expect(focused(calendar)).toMatch(/^Review, Tuesday/);
});

test('Enter opens, and Delete removes unless cancelled, with focus staying in the calendar', async () => {
  const calendar = await calendarOf([review, fair]);
  const opens = record(calendar, 'cw-appointment-open');
  calendar.addEventListener('cw-appointment-delete', (event) => event.preventDefault(), { once: true });
  piece(calendar, 'Review').focus();
  await press('{Enter}{Delete}');
  expect([opens.length, calendar.appointments.length]).toEqual([1, 2]);
  await press('{Delete}');
  expect(calendar.appointments).toEqual([fair]);
  expect(calendar.shadowRoot!.activeElement?.role).toBe('gridcell');
});

test('equal but new appointments keep focus and scroll, and a listener may take focus elsewhere', async () => {
  const calendar = await calendarOf([review]);
  const field = await fixture(html`<input aria-label="Title" />`);
  piece(calendar, 'Review').focus();
  one(calendar, '.scroller').scrollTop = 300;
  calendar.appointments = [{ ...review, id: 0, title: 'Earlier' }, { ...review }];
  await settle();
  expect([focused(calendar)!.slice(0, 6), one(calendar, '.scroller').scrollTop]).toEqual(['Review', 300]);
  calendar.addEventListener('cw-appointment-create', () => field.focus());
  cell(calendar, '2024-03-04', '09:00').focus();
  await press('{Enter}');
  expect(document.activeElement).toBe(field);
});
