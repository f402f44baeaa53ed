import { expect, test } from 'vitest';
import { readStanding } from '../../src-main/manifests/read-standing.ts';
import { file, pending, said, workbook } from './support.ts';

const read = (content, options = undefined) => readStanding(file(content), options);
const rails = ({ standing }) =>
  standing.map(({ rail, cars }) => [rail, ...cars.map(({ id }) => id)].join(' '));
const cars = (...ids) => ids.map((id) => ({ id }));

test.each([
  ['a column', 'rail,wagon,destination\n4,W1,Ulm\n7,W3,Hof\n4,W2,'],
  ['a column filled once', 'Gleis;Wagen;Ziel\n4;W1;Ulm\n;W2;Hof\n7;W3;Ulm'],
  ['positions', 'track,pos,car\n4,2,W2\n4,1,W1\n7,1,W3'],
  ['titles', 'Car,Destination\nTrack 4\nW1,Ulm\nW2,Hof\nTrack 7\nW3,Ulm'],
  [
    'sheets',
    workbook({
      4: [
        ['wagon', 'to'],
        ['W1', 'Ulm'],
        ['W2', 'Ulm'],
      ],
      7: [
        ['wagon', 'to'],
        ['W3', 'Ulm'],
      ],
    }),
  ],
  [
    'JSON',
    JSON.stringify({
      standing: [
        { rail: 4, cars: cars('W1', 'W2') },
        { rail: '7', cars: cars('W3') },
      ],
    }),
  ],
])('rails named by %s', async (_, content) => {
  const reading = await read(content);
  expect([rails(reading), reading.problems]).toEqual([['4 W1 W2', '7 W3'], []]);
});

test('a rail may be listed as empty', async () => {
  expect(rails(await read('Gleis;Wagen;Ziel\n4;W1;Ulm\n5;;\n6;leer;'))).toEqual(['4 W1', '5', '6']);
  expect(rails(await read('Car,Destination\nTrack 4\nW1,Ulm\nTrack 5\nTrack 6\nempty'))).toEqual([
    '4 W1',
    '5',
    '6',
  ]);
});

test.each([
  ['', '4 W1 W2', ['rail-direction'], 0],
  ['Listed from the buffer stop\n', '4 W1 W2', [], 0],
  ['Reihenfolge vom Ablaufberg aus\n', '4 W2 W1', ['rail-direction'], 1],
  ['West to east\n', '4 W1 W2', ['rail-direction'], 1],
])('the direction under %j', async (title, expected, questions, warnings) => {
  const reading = await read(`${title}rail,wagon\n4,W1\n4,W2`);
  expect([rails(reading), pending(reading), reading.problems.length]).toEqual([
    [expected],
    questions,
    warnings,
  ]);
});

test('the user can turn the rails round', async () => {
  const answers = { 'rail-direction': 'hump-end' };
  expect(rails(await read('rail,wagon\n4,W1\n4,W2', { answers }))).toEqual(['4 W2 W1']);
});

test.each([
  ['rail,wagon\n4,W1\n5,w1', 'two rails'],
  ['wagon,destination\nW1,Ulm', 'header "rail"'],
  ['{"trains":[]}', 'no yard check'],
])('%j is refused', async (content, cause) => {
  expect(said(await read(content), 'error').join()).toContain(cause);
});

test('wagons at a customer are released or being worked, but a list that only says "not released" is no such thing', async () => {
  const { standing } = await read('rail,wagon,released,do not move\n5,W1,yes,no\n5,W2,no,yes');
  expect(standing[0].cars).toMatchObject([{ released: true }, { doNotMove: true }]);
  const other = await read('rail,wagon,released\n5,W1,yes\n5,W2,no');
  expect(other.standing[0].cars[0].released).toBeUndefined();
});

test('two yards under plain titles are not merged', async () => {
  const under = (title) => `Nordhafen\nrail,wagon\n1,A1\n2,A2\n\n${title}\nrail,wagon\n1,B1\n`;
  const reading = await read(under('Südhafen'));
  expect(pending(reading)).toContain('place');
  expect(rails(reading)).toEqual(['1 A1', '2 A2']);
  expect(rails(await read(under('Südhafen'), { answers: { place: 'Südhafen' } }))).toEqual(['1 B1']);
  expect(rails(await read(under('Nordhafen (continued)')))).toEqual(['1 A1 B1', '2 A2']);
});

test.each([
  ['one header', 'rail,wagon\nNordhafen\n1,A1\n2,A2\nSüdhafen\n1,B1'],
  ['one header below the first title', 'Nordhafen\nrail,wagon\n1,A1\n2,A2\nSüdhafen\n1,B1'],
  ['a heading too', 'Yard check\nrail,wagon\nNorth Yard,\n1,A1\n2,A2\n,\nSouth Yard,\n1,B1'],
  ['numbered yards', 'Yard 1\nrail,wagon\n1,A1\n2,A2\nYard 2\nrail,wagon\n1,B1'],
  ['titles for the rails', 'wagon,to\nNorth Yard\nTrack 1\nA1,X\nTrack 2\nA2,X\nSouth Yard\nTrack 1\nB1,X'],
])('two yards are told apart with %s', async (_, content) => {
  const reading = await read(content);
  expect(pending(reading)).toContain('place');
  expect(rails(reading)).toEqual(['1 A1', '2 A2']);
  expect(said(reading, 'warning').join()).not.toContain('taken for a note');
  const other = reading.questions.find(({ key }) => key === 'place').choices[1].value;
  expect(rails(await read(content, { answers: { place: other } }))).toEqual(['1 B1']);
});

test('a note between the wagons of one rail is no other yard', async () => {
  const reading = await read('Yard check\nrail,wagon\n1,A1\nseen from the bridge\n1,A2');
  expect(rails(reading)).toEqual(['1 A1 A2']);
  expect(pending(reading)).not.toContain('place');
});

test("a rail's title is no wagon, although it has the shape of their numbers", async () => {
  const reading = await read('Track 1\nCar,Destination\nPV 318,Ames\nTrack 2\nPV 901,Boone');
  expect(rails(reading)).toEqual(['1 PV 318', '2 PV 901']);
});
