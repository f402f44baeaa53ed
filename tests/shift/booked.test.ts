import { expect, test } from 'vitest';
import { at, idsOf, shiftDesk, TIMES } from './support.ts';

async function bookedYard(kind) {
  const shift = shiftDesk();
  const rails = [...'1234'].map((name) => ({ name, lengthM: 300 }));
  await shift.desk.call('yards.add', { yard: { name: 'Booked', kind, rails, times: TIMES } });
  const cars = [
    { id: 'G1', bookedOn: '94' },
    { id: 'G2', bookedOn: '92' },
    { id: 'G3', bookedOn: '94', destination: 'Hof' },
    { id: 'G4', destination: 'Ulm' },
    { id: 'G5', destination: 'Graz' },
  ];
  if (kind === 'flat') await shift.correct([{ rail: '1', cars }]);
  else await shift.call('trains.add', { trains: [{ name: '45', arrival: at('06:00'), cars }] });
  await shift.call('timetable.save', {
    version: 0,
    entries: [
      { name: '92', departure: at('09:00'), destinations: ['Ulm'] },
      { name: '94', departure: at('11:00'), destinations: [] },
    ],
  });
  return shift;
}

test.each(['hump', 'flat'])('trains take the wagons that are booked on them (%s)', async (kind) => {
  const { plan, release, work, call, get } = await bookedYard(kind);
  const { shift } = await plan();
  expect(shift.departures.map(({ cars }) => idsOf(shift, cars).sort())).toEqual([
    ['G2', 'G4'],
    ['G1', 'G3'],
  ]);
  expect(shift.departures.flatMap(({ breaches }) => breaches)).toEqual([]);
  expect(shift.plan.stopped ?? shift.plan.outOfDate).toBeUndefined();

  await release();
  await work();
  for (const departure of ['92', '94']) await call('shift.leave', { departure });
  const after = await get();
  expect(after.now.rows.flatMap(({ cars }) => idsOf(after, cars))).toEqual(['G5']);
});

test('a wagon that is coupled to a train on which it is not booked keeps that from leaving', async () => {
  const { plan, release, work, call, desk } = await bookedYard('hump');
  await plan();
  await release();
  await work();
  await desk.editTrain(1, ({ cars }) => (cars[0].bookedOn = '92'));
  await expect(call('shift.leave', { departure: '94' })).rejects.toThrow('G1');
});
