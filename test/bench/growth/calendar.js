import '../../../src/define/calendar.ts';
import { all, check, drawn, mount, numbers, time } from './support.js';

const date = '2024-03-04';

/** From that Monday on, at five hours of each day. */
function appointmentsOver(days, count) {
  return numbers(count).map((id) => {
    const start = new Date(2024, 2, 4 + (id % days), 9 + (Math.floor(id / days) % 5));
    return { id, title: `Visit ${id}`, start: start.toISOString(), end: new Date(+start + 45 * 60_000).toISOString() };
  });
}

export async function changeAppointment(count) {
  const calendar = await mount('cw-calendar', { date, appointments: appointmentsOver(count / 5, count) });
  const changed = calendar.appointments.with(0, { ...calendar.appointments[0], title: 'Changed' });
  const ms = await time(() => {
    calendar.appointments = changed;
    return drawn(calendar);
  });
  check('Changed', all(calendar, '[part=appointment]').filter((one) => one.innerText.includes('Changed')).length, 1);
  return ms;
}

export async function drawWeek(count) {
  const [calendar, appointments] = [await mount('cw-calendar', { date }), appointmentsOver(5, count)];
  const ms = await time(() => {
    calendar.appointments = appointments;
    return drawn(calendar);
  });
  const counted = all(calendar, '[part=more] .long').reduce((sum, more) => sum + parseInt(more.textContent), 0);
  check('Drawn or counted', all(calendar, '.area [part=appointment]').length + counted, count);
  return ms;
}
