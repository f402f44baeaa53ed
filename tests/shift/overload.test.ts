import { expect, test } from 'vitest';
import { at, carsOf, idsOf, shiftDesk, smallDay, TIMES } from './support.ts';

test('when three of eight arrivals fit, three are humped', async () => {
  const { desk, call, plan } = shiftDesk();
  await desk.call('yards.add', {
    yard: { name: 'Tight', rails: [{ name: '1', lengthM: 130 }], times: TIMES },
  });
  const trains = [...'ABCDEFGH'].map((name, index) => ({
    name,
    arrival: at(`0${index + 1}:00`),
    cars: carsOf(name, 'XX'),
  }));
  await call('trains.add', { trains });
  await call('timetable.save', {
    version: 0,
    entries: [{ name: 'Out', departure: at('00:50'), destinations: ['X'] }],
  });
  const { shift } = await plan();
  expect(shift.plan.work.map(({ train }) => train)).toEqual(['A', 'B', 'C']);
  expect(shift.plan.notes[0].text.en).toContain('for lack of room: D, E, F, G, H.');
});

test('a wagon that must go takes the place of another on a full train', async () => {
  const { call, plan, release, report, numberOf } = await smallDay();
  await call('timetable.save', {
    version: 1,
    entries: [{ name: 'South', departure: at('11:00'), destinations: ['C'], maxLengthM: 60 }],
  });
  const trainOf = ({ shift }) => idsOf(shift, shift.departures[0].cars).sort();
  expect(trainOf(await plan())).toEqual(['P3', 'P4', 'Q1']);
  await release();
  expect(trainOf(await report({ kind: 'must-go', car: await numberOf('Q4') }))).toEqual(['P3', 'P4', 'Q4']);
});
