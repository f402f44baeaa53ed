import { expect, test } from 'vitest';
import { barsOf } from '../../src-renderer/board/bars.ts';
import { bookingsOf, clashesOf, jobsOf } from '../../src-renderer/board/shift.ts';
import { timelineFrom, timelineOf } from '../../src-renderer/board/timeline.ts';

const at = (clock) => `2026-03-09T${clock}`;
const row = (id, rails, from, until, state = 'planned') => ({
  id,
  name: `T${id}`,
  state,
  revision: { id, rails, hold: from && { from: at(from), until: at(until) } },
});

function clashesOfFirst(...rows) {
  const bookings = bookingsOf(rows);
  return clashesOf(bookings[0], bookings).map(({ name }) => name);
}

test('plans clash only on the same rail at the same time', () => {
  expect(
    clashesOfFirst(
      row(1, ['1', '2'], '06:00', '08:00'),
      row(2, ['2'], '07:59', '09:00'),
      row(3, ['2'], '08:00', '09:00'),
      row(4, ['3'], '06:00', '08:00'),
      row(5, ['1'], '06:00', '08:00', 'done'),
      row(6, ['1']),
    ),
  ).toEqual(['T2', 'T6']);
});

test('a plan that is being worked does not clash on the rails that it has finished with', () => {
  const worked = row(1, ['1', '2', '3'], undefined, undefined, 'sorting');
  worked.revision.railsLeft = ['3'];
  expect(clashesOfFirst(worked, row(2, ['1', '2']), row(3, ['3']))).toEqual(['T3']);
  expect(clashesOfFirst(row(2, ['1', '2']), worked)).toEqual([]);
  const [[bar]] = barsOf([{ name: '1' }], bookingsOf([worked, row(2, ['1'])]));
  expect(bar.clashes).toEqual([]);
});

test('a plan is one bar over neighbouring rails, parted by a gap, a clash or a closed rail', () => {
  const rails = [...'1234567'].map((name) => ({ name, closed: name === '7' }));
  const bookings = bookingsOf([row(1, [...'123567'], '06:00', '08:00'), row(2, ['3'], '07:00', '09:00')]);
  const bars = barsOf(rails, bookings).map((here) =>
    here.map(({ booking, span, clashes }) => `${booking.name}×${span}${clashes.length ? '!' : ''}`).join(),
  );
  expect(bars).toEqual(['T1×2', '', 'T1×1!,T2×1!', '', 'T1×2', '', 'T1×1']);
});

test('arrivals that are sorted as one stay one job', () => {
  const joint = row(1, ['1']);
  const rows = [joint, { id: 2 }, { ...joint, id: 3, name: 'T3' }, { id: 4 }];
  expect(jobsOf(rows)).toEqual([[1, 3], [2], [4]]);
  expect(bookingsOf(rows).map(({ name }) => name)).toEqual(['T1 + T3']);
});

test('the time axis has round marks and covers every hold', () => {
  const { marks, percent } = timelineOf([{ from: at('06:20'), until: at('17:10') }], at('00:00'), {});
  expect(marks).toEqual(['06:00', '08:00', '10:00', '12:00', '14:00', '16:00'].map(at));
  expect([percent(at('06:00')), percent(at('12:00')), percent(at('18:00'))]).toEqual([0, 50, 100]);
});

test('an axis has no mark for the hour that the clocks skip', () => {
  const { marks, percent } = timelineFrom('2026-03-29T00:00', 4, { timeZone: 'Europe/Berlin' });
  expect(marks.map((mark) => mark.slice(-5))).toEqual(['00:00', '01:00', '03:00', '04:00']);
  expect(percent('2026-03-29T03:00')).toBe(50);
});
