import { expect, test } from 'vitest';
import { idsOn, releasedDay } from './support.ts';

const visitsOf = ({ now }, id) =>
  now.rows.flatMap(({ place, cars }) =>
    cars.filter((car) => now.cars[car].id === id).map((car) => [place.name, now.cars[car]]),
  );

test('an extra wagon that is still on an expected list is one wagon, with all that is known of it', async () => {
  const { report, call, get } = await releasedDay();
  const { shift } = await report({
    kind: 'car-extra',
    car: { id: 'Q2', restrictions: ['care'] },
    where: { rail: '6' },
  });
  expect(idsOn(shift, '6')).toEqual(['Q2']);
  expect(visitsOf(shift, 'Q2')).toMatchObject([
    ['6', { destination: 'B', lengthM: 20, restrictions: ['care'] }],
  ]);
  expect(
    shift.departures.flatMap(({ cars }) => cars).filter((car) => shift.now.cars[car].id === 'Q2'),
  ).toHaveLength(1);

  await call('shift.withdraw');
  const [[place, car], ...others] = visitsOf(await get(), 'Q2');
  expect([place, car.restrictions, others]).toEqual(['Q', undefined, []]);
});

test('one that comes with another train moves to the list of that', async () => {
  const { report } = await releasedDay();
  const { shift } = await report({ kind: 'car-extra', car: { id: 'Q2' }, where: { trainId: 1 } });
  expect(visitsOf(shift, 'Q2')).toMatchObject([['P', { destination: 'B' }]]);
  await expect(report({ kind: 'car-extra', car: { id: 'Q3' }, where: { trainId: 2 } })).rejects.toThrow('Q3');
});
