import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import type { AppointmentOpenEvent } from '../../src/define/calendar.js';
import { centreOf, finger, mouse, record, settle } from '../support/browser.js';
import { all, boxOf, calendarOf, cell, edits, fair, labelOf, one, piece, pointAt, review } from './support.js';

const edge = (element: Element, name: string) => element.querySelector(`[data-edge=${name}]`)!;

test('dragging over empty slots creates, in either direction; so does a double click, but not a click', async () => {
  const calendar = await calendarOf([]);
  const log = edits(calendar);
  await mouse.drag(pointAt(calendar, '2024-03-04', '09:05'), pointAt(calendar, '2024-03-04', '10:20'));
  await mouse.drag(pointAt(calendar, '2024-03-05', '14:50'), pointAt(calendar, '2024-03-05', '13:20'));
  await mouse.drag(cell(calendar, '2024-03-08'), cell(calendar, '2024-03-06'));
  await mouse.click(cell(calendar, '2024-03-07', '09:00'));
  await mouse.click(cell(calendar, '2024-03-07', '15:30'), { clickCount: 2 });
  expect(log).toEqual([
    'new 03-04 09:00 to 03-04 10:30',
    'new 03-05 13:15 to 03-05 15:00',
    'new 03-06 to 03-09',
    'new 03-07 15:30 to 03-07 16:30',
  ]);
  expect(all(calendar, '[part=appointment]')).toHaveLength(4);
});

test('a move shows a changed copy, leaves the original alone, and is no click', async () => {
  const calendar = await calendarOf([review]);
  const given = calendar.appointments;
  const [log, opens] = [edits(calendar), record<AppointmentOpenEvent>(calendar, 'cw-appointment-open')];
  await mouse.drag(pointAt(calendar, '2024-03-05', '10:30'), pointAt(calendar, '2024-03-07', '13:47'));
  expect(log).toEqual(['Review 03-07 13:15 to 03-07 14:15']);
  expect(labelOf(piece(calendar, 'Review'))).toBe('Review, Thursday, March 7, 2024, 1:15 – 2:15 PM');
  expect(opens).toEqual([]);
  await mouse.click(piece(calendar, 'Review'));
  expect(opens.map(({ appointment, anchor }) => [appointment, anchor])).toEqual([
    [calendar.appointments[0], piece(calendar, 'Review')],
  ]);
  calendar.appointments = given;
  await expect.poll(() => labelOf(piece(calendar, 'Review'))).toContain('March 5');
});

test('either edge resizes, and stops short of the other', async () => {
  const calendar = await calendarOf([review, fair]);
  const log = edits(calendar);
  await mouse.drag(edge(piece(calendar, 'Review'), 'end'), pointAt(calendar, '2024-03-05', '12:32'));
  await mouse.drag(edge(piece(calendar, 'Review'), 'start'), pointAt(calendar, '2024-03-05', '15:00'));
  await mouse.drag(edge(piece(calendar, 'Fair'), 'end'), cell(calendar, '2024-03-09'));
  await mouse.drag(edge(piece(calendar, 'Fair'), 'start'), cell(calendar, '2024-03-04'));
  expect(log).toEqual([
    'Review 03-05 10:00 to 03-05 12:30',
    'Review 03-05 12:15 to 03-05 12:30',
    'Fair 03-06 to 03-10',
    'Fair 03-04 to 03-10',
  ]);
});

test('dragging into the all-day row and out of it changes the kind', async () => {
  const calendar = await calendarOf([review]);
  const log = edits(calendar);
  await mouse.drag(piece(calendar, 'Review'), cell(calendar, '2024-03-06'));
  await mouse.drag(piece(calendar, 'Review'), pointAt(calendar, '2024-03-04', '09:05'));
  expect(log).toEqual(['Review 03-06 to 03-07', 'Review 03-04 09:00 to 03-04 10:00']);
});

test('in a month a move keeps the time of day, also right to left and out of the "+n more" list', async () => {
  const crowd = Array.from({ length: 9 }, (_, at) => ({ title: `Talk ${at}`, start: `2024-03-12T1${at}:00` }));
  const calendar = await calendarOf([review, ...crowd], { view: 'month', dir: 'rtl' });
  const log = edits(calendar);
  await mouse.drag(piece(calendar, 'Review'), cell(calendar, '2024-03-22'));
  await mouse.click(one(calendar, '[part=more]'));
  await mouse.drag(all(calendar, '.day-list [part=appointment]').at(-1)!, cell(calendar, '2024-03-01'));
  expect(log).toEqual(['Review 03-22 10:00 to 03-22 11:00', 'Talk 8 03-01 18:00 to 03-01 18:00']);
});

test('a cancelled event, Escape and readonly each leave everything as it was', async () => {
  const calendar = await calendarOf([review, { ...fair, readonly: true }]);
  const [given, log] = [calendar.appointments, edits(calendar)];
  const to = pointAt(calendar, '2024-03-07', '13:30');
  await mouse.move(piece(calendar, 'Review'));
  await mouse.down();
  await mouse.move(to, 3);
  await expect.poll(() => all(calendar, '[part=draft]')).toHaveLength(1);
  await userEvent.keyboard('{Escape}');
  await mouse.up();
  await mouse.drag(piece(calendar, 'Fair'), cell(calendar, '2024-03-03'));
  expect(log).toEqual([]);

  for (const type of ['cw-appointment-change', 'cw-appointment-create']) {
    calendar.addEventListener(type, (event) => event.preventDefault());
  }
  for (const readonly of [false, true]) {
    calendar.readonly = readonly;
    await mouse.drag(piece(calendar, 'Review'), to);
    await mouse.drag(to, pointAt(calendar, '2024-03-07', '15:00'));
    expect(log).toHaveLength(2);
  }
  expect(calendar.appointments).toBe(given);
  expect(all(calendar, '[part=draft]')).toEqual([]);
});

test('a listener that adds its own appointment gets no second one', async () => {
  const calendar = await calendarOf([]);
  calendar.addEventListener(
    'cw-appointment-create',
    ({ times }) => (calendar.appointments = [{ title: 'Own', ...times }]),
  );
  await mouse.click(cell(calendar, '2024-03-07', '15:30'), { clickCount: 2 });
  expect(calendar.appointments.map(({ title }) => title)).toEqual(['Own']);
});

test('fresh objects in mid-drag keep the drag; if the appointment is gone, nothing is written', async () => {
  const calendar = await calendarOf([review]);
  const log = edits(calendar);
  for (const [fresh, day] of [
    [[fair, { ...review, title: 'Renamed' }], '2024-03-07'],
    [[fair], '2024-03-08'],
  ] as const) {
    await mouse.move(one(calendar, '.block'));
    await mouse.down();
    await mouse.move(pointAt(calendar, day, '13:30'), 3);
    calendar.appointments = fresh;
    await settle();
    await mouse.up();
    await settle();
  }
  expect(log).toEqual(['Renamed 03-07 13:00 to 03-07 14:00']);
  expect(calendar.appointments).toEqual([fair]);
});

test('a drag at the bottom edge scrolls on to the end of the day', async () => {
  const calendar = await calendarOf([]);
  const log = edits(calendar);
  const from = pointAt(calendar, '2024-03-05', '16:05');
  await mouse.move(from);
  await mouse.down();
  await mouse.move({ x: from.x, y: boxOf(calendar).bottom + 30 }, 3);
  await expect.poll(() => one(calendar, '[part=draft]')?.textContent).toMatch(/12:00\sAM/);
  await mouse.up();
  expect(log).toEqual(['new 03-05 16:00 to 03-06 00:00']);
});

test('a finger that rests first moves or creates; one that does not only scrolls', async () => {
  const calendar = await calendarOf([review]);
  const log = edits(calendar);
  const scroller = one(calendar, '.scroller');
  const { scrollTop } = scroller;
  const rest = async (point: { x: number; y: number }) => {
    await finger.down(point);
    await expect.poll(() => all(calendar, '[part=draft]')).toHaveLength(1);
  };
  await rest(centreOf(piece(calendar, 'Review')));
  for (const time of ['11:30', '12:30', '13:30']) await finger.move(pointAt(calendar, '2024-03-06', time));
  await finger.up();
  await expect.poll(() => all(calendar, '[part=draft]')).toEqual([]);
  await rest(centreOf(cell(calendar, '2024-03-08', '09:00')));
  await finger.up();
  await expect.poll(() => log).toEqual(['Review 03-06 13:00 to 03-06 14:00', 'new 03-08 09:00 to 03-08 10:00']);
  expect(scroller.scrollTop).toBe(scrollTop);

  const { x, y } = centreOf(piece(calendar, 'Review'));
  await Promise.all([finger.down({ x, y }), ...[40, 80, 120].map((up) => finger.move({ x, y: y - up }))]);
  await finger.up();
  await expect.poll(() => scroller.scrollTop).toBeGreaterThan(scrollTop);
  expect(log).toHaveLength(2);
});
