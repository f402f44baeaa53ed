import { extractText } from 'unpdf';
import { expect, test } from 'vitest';
import { isUicNumber, uicCheckDigit } from '../../shared/model/car.ts';
import { wallClock } from '../../shared/model/time.ts';
import { deskWith, openDesk } from './support/desk.ts';

const fileOf = (name, text) => ({ name, base64: Buffer.from(text).toString('base64') });

test('the examples arrive today, and are planned and released in one go', async () => {
  const { call, plan } = openDesk();
  const { id: yardId } = await call('examples.add');
  expect(await call('settings.get')).toMatchObject({ yardId });
  const board = await call('board.get', { yardId, day: wallClock(new Date()).slice(0, 10) });
  expect(board).toHaveLength(6);
  const { revisions, unplanned } = await plan(...board.map(({ id }) => [id]));
  expect(unplanned).toEqual([]);
  expect(revisions[0]).toMatchObject({ railsUsed: 2, optimal: true });
  for (const { id } of revisions) await call('plans.release', { id });

  const cars = revisions.flatMap(({ plan }) => plan.cars);
  expect(cars.filter(({ id }) => !isUicNumber(id) || uicCheckDigit(id) !== Number(id[11]))).toEqual([]);
  expect(cars.filter(({ restrictions }) => restrictions)).toHaveLength(5);
  expect(cars.filter(({ dangerLabels }) => dangerLabels)).toHaveLength(4);
});

test('columns that were chosen once are remembered for the same headers', async () => {
  const { call } = openDesk();
  const file = fileOf('list.csv', 'Kolom X;Kolom Y\nW1;Basel\nW2;Linz\n');
  expect((await call('trains.read', { file })).problems).not.toEqual([]);
  await call('columns.remember', { columns: { 'Kolom X': 'id', 'Kolom Y': 'destination' } });
  const { trains } = await call('trains.read', { file });
  expect(trains[0].cars[1]).toEqual({ id: 'W2', destination: 'Linz' });
});

test('what is exported reads back', async () => {
  const { call } = await deskWith(3, 'ABA');
  const trains = await call('exports.make', { what: 'trains', ids: [1], format: 'csv' });
  const { train } = await call('trains.get', { id: 1 });
  expect((await call('trains.read', { file: trains })).trains).toEqual([train]);
  const yard = await call('exports.make', { what: 'yard', ids: [1], format: 'json' });
  expect((await call('yards.read', { file: yard })).yard).toEqual((await call('yards.list'))[0].yard);
});

test('an old revision prints and exports as it was, under a safe file name', async () => {
  const { call, plan, editTrain } = await deskWith(3, 'ABA');
  await editTrain(1, (train) => (train.name = '../44871'));
  const [{ id }] = (await plan([1])).revisions;
  await editTrain(1, ({ cars }) => (cars[0].id = 'RENAMED'));
  await plan([1]);

  const options = { parts: ['cut-list'], paper: 'A4', language: 'en', lengthUnit: 'm' };
  const pdf = await call('paper.make', { revisionIds: [id], ...options });
  expect(pdf.name).toMatch(/^[^/]*44871-1\.pdf$/);
  const { text } = await extractText(new Uint8Array(Buffer.from(pdf.base64, 'base64')), { mergePages: true });
  const json = atob((await call('exports.make', { what: 'plans', ids: [id], format: 'json' })).base64);
  for (const content of [text, json]) {
    expect(content).toContain('T1W1');
    expect(content).not.toContain('RENAMED');
  }
});
