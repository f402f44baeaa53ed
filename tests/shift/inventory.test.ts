import { expect, test } from 'vitest';
import { answersSearch, inventoryOf } from '../../shared/shift/inventory.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';
import { at, shiftDesk } from './support.ts';

async function yardOverDays() {
  let now = at('08:00');
  const desk = shiftDesk(openDesk(tempDir(), () => new Date(now)));
  const rails = [{ name: '1' }, { name: '2' }, { name: 'S', customer: 'Sawmill' }];
  await desk.desk.call('yards.add', { yard: { rails } });
  const cars = [
    { id: 'GAS', destination: 'Köln', unNumbers: ['1965'] },
    { id: 'PETROL', destination: 'Ulm', remark: 'UN 1203' },
  ];
  await desk.call('trains.add', {
    trains: [
      { name: 'P', arrival: at('06:00'), cars },
      { name: 'Q', arrival: '2020-04-01T06:00', cars: [{ id: 'LATER' }] },
    ],
  });
  await desk.desk.correct({ 1: ['NEW', 'GAS'] });
  now = '2020-03-11T09:00';
  await desk.desk.correct({ S: ['NEW'] });
  return { ...desk, list: async () => inventoryOf(await desk.get(), await desk.call('cars.stays'), now) };
}

test('the wagons are listed longest waiting first, with their time at the customer', async () => {
  const { list, desk } = await yardOverDays();
  const { undo } = await desk.correct({ 2: ['NEW'] });
  await desk.call('history.undo', { undo });
  const listed = new Map((await list()).map((one) => [one.car.id, one]));
  expect([...listed.values()].map(({ since }) => since)).toEqual([
    at('06:00'),
    at('06:00'),
    at('08:00'),
    undefined,
  ]);
  expect(listed.get('NEW').customer).toEqual({ name: 'Sawmill', since: '2020-03-11T09:00' });
});

test('they are searched by destination, class and UN number', async () => {
  const listed = await (await yardOverDays()).list();
  const search = (typed) =>
    listed
      .filter((one) => answersSearch(one, typed))
      .map(({ car }) => car.id)
      .join();
  const asked = ['koln', '2', 'class 3', 'UN 1203', '1965', 'sawmill', 'pet', '8'];
  expect(asked.map(search)).toEqual(['GAS', 'GAS', 'PETROL', 'PETROL', 'GAS', 'NEW', 'PETROL', '']);
});

test('a wagon is given a destination, and that can be undone', async () => {
  const { call, get, desk, numberOf } = await yardOverDays();
  const car = await numberOf('GAS');
  const { undo } = await call('cars.destine', { car, destination: 'Bonn' });
  expect((await get()).now.cars[car].destination).toBe('Bonn');
  await desk.call('history.undo', { undo });
  expect((await get()).now.cars[car].destination).toBe('Köln');
  await expect(call('cars.destine', { car: 999, destination: 'Bonn' })).rejects.toThrow('conflict');
});
