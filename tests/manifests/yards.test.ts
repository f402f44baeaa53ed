import { expect, test } from 'vitest';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { file, pending, said, workbook } from './support.ts';

const read = (content) => readYard(file(content, 'Westend.csv'));
const RAILS = [
  { name: '1', lengthM: 1200 },
  { name: '02', lengthM: 380.5, closed: true },
];

test.each([
  ['English', 'rail,length_m,closed\n1,1200,\n02,380.5,yes\nTotal,1580.5,'],
  ['German', 'Gleise Westend\n\nGleis;Nutzlänge (m);gesperrt\n1;1.200;\n02;380,5;x'],
  ['French', 'Voie\tLongueur utile\tÉtat\n1\t1 200 m\t\n02\t380,5 m\tfermée'],
  ['a column of open rails', 'track,max length,available\n1,1200,yes\n02,380.5,no\n2 tracks,1580.5,'],
  [
    'an owner called Total',
    'owner,rail,length,closed\nMill,1,1200,\nTotal,02,380.5,x\nSum,2,1580.5,',
    ['owner'],
  ],
  [
    'one station',
    'Bahnhof;Gleis;Länge;Richtung;gesperrt\nWestend;1;1200;Nord;\nWestend;02;380,5;Süd;x',
    ['Bahnhof', 'Richtung'],
  ],
  ['an id beside the name', 'id,name,length,closed\n7,1,1200,\n8,02,380.5,true', ['id']],
  [
    'xlsx',
    workbook({
      Rails: [
        ['Track', 'Length', 'Closed'],
        [1, 1200],
        ['02', 380.5, true],
      ],
    }),
  ],
  ['JSON', JSON.stringify({ name: 'Westend', rails: [{ name: 1, lengthM: 1200, closed: null }, RAILS[1]] })],
])('rails in %s', async (_, content, unread = []) => {
  const { yard, problems } = await read(content);
  expect(problems.map(({ text }) => /column "(.+)" was not read/.exec(text.en)?.[1])).toEqual(unread);
  expect([yard.name, yard.rails]).toEqual(['Westend', RAILS]);
});

test('a bare length among lengths in feet is refused, since metres would overflow the rail', async () => {
  const reading = await read('track,length\nA,1000 ft\nB,1500');
  const errors = reading.problems.filter(({ severity }) => severity === 'error');
  expect(errors).toMatchObject([{ row: 3, text: { en: expect.stringContaining('has no unit') } }]);
});

test('a table is mended where that is safe, with a warning each time', async () => {
  const reading = await read('track,length_ft\nA,1000\nMain,0\na,500\nB,');
  expect(reading.yard.rails).toEqual([
    { name: 'A', lengthM: 304.8 },
    { name: 'a (2)', lengthM: 152.4 },
    { name: 'B' },
  ]);
  expect(reading.problems.map(({ row }) => row)).toEqual([3, 4, 5]);
});

test.each([
  ['rail,size\n1,650', 'count as endless', '"size" was not read'],
  ['rail,capacity\n1,650', 'In which unit'],
  ['{"rails":[{"name":"1","lengthM":null}]}', 'counts as endless'],
  ['rail,length\n1,0.65', '0.65 m is unusual'],
  ['rail,length,occupied\n1,650,1', '1 m is unusual'],
  [
    'rail,length,status\n1,650,closed\n2,650,busy',
    'It says "busy" for 2.',
    'row 2: The row of rail "1" says "closed"',
  ],
])('%j is doubted', async (content, ...causes) => {
  expect(said(await read(content), 'warning')).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('a table maps stations to blocks', async () => {
  const { yard } = await read('Bahnhof;Richtung\nUlm;Süd\nKempten;Süd');
  expect(yard).toMatchObject({
    rails: [],
    blocks: [
      { station: 'Ulm', block: 'Süd' },
      { station: 'Kempten', block: 'Süd' },
    ],
  });
});

test.each([
  ['{"rails":[{"name":"1","lengthM":-4}]}', 'rails[0].lengthM'],
  ['{"rails":[{"name":"1","length":400}]}', '"length"'],
  ['{"rails":[{"name":"a"},{"name":"A"}]}', 'rails[1].name: Two rails are named "A"'],
  ['{"name":"Westend"}', 'rails'],
  ['{"rails":', 'not valid JSON'],
  ['rail,length\n1,long', 'row 2'],
  ['rail,length\n1,"12,500"', 'two ways'],
  ['rail,length\n,400', 'name of the rail'],
  ['rail,length', 'no rails'],
  ['colour,size\nred,4', 'header "rail"'],
  ['station,block\nUlm,South\nULM,West', 'two blocks'],
])('%j is refused', async (content, cause) => {
  const reading = await read(content);
  expect(reading.yard).toBeUndefined();
  expect(said(reading, 'error').join()).toContain(cause);
});

test.each([
  ['Gleis;Länge;Nutzung\n1;400;Durchfahrgleis', { purpose: 'through' }, []],
  ['Track,Length (m),Type\n1,400,RIP track', { purpose: 'repair' }, []],
  ['Track,Length (m),Use\n1,400,Classification', {}, []],
  ['Track,Length (m),Use\n1,400,Receiving', { purpose: 'arrival' }, []],
  ['Gleis;Länge;Nutzung\n1;400;Ausfahrgleis', { purpose: 'departure' }, []],
  ['Gleis;Länge;Nutzung\n1;400;Ein- und Ausfahrgleis', { purpose: 'free' }, ['other-use']],
  ['Track,Length (m),Use\n1,400,Coal', {}, ['unknown-use']],
  ['Track,Length (m),Notes\n1,400,main line', { purpose: 'through' }, ['other-use']],
  ['Gleis;Länge;Bemerkung\n1;400;bis Freitag gesperrt', { closed: true }, ['closed']],
  ['Gleis;Länge;frei (m)\n1;400;30', { occupiedM: 370 }, []],
  ['Track,Length (m),Cars on track\n1,400,10', { occupiedM: 150 }, ['car-length']],
  ['Track,Length (m),Stored metres\n1,400,90', { occupiedM: 90 }, ['occupied-column']],
  ['Track,Length (m),Kept for\n1,400,"Ulm, Hof"', { destinations: ['Ulm', 'Hof'] }, []],
  ['Gleis;Länge;Ziel\n1;400;Ulm', { destinations: ['Ulm'] }, ['destinations-column']],
  ['Bahnhof;Gleis;Länge\nAstadt;1;400\nBdorf;1;650', {}, ['place']],
  ['Track,Length,Unit\n1,1000,ft', { lengthM: 304.8 }, []],
  ['Track,Feet\n1,1000', { lengthM: 304.8 }, ['length-column']],
  ['Track,Length (SLU)\n1,50', { lengthM: 320.04 }, []],
  ['Track,Capacity (cars)\n1,20', { lengthM: 300 }, ['car-length']],
  ['Lengths in feet\nTrack,Length\n1,1000', { lengthM: 304.8 }, []],
  ['Track,Length\n1,"2,500"', { lengthM: 762 }, ['rail-unit']],
  ['Location,Track,Type,Length\nAlder,1,Yard,1000', { lengthM: 304.8 }, ['rail-unit']],
])('%j', async (content, fields, questions) => {
  const reading = await read(content);
  expect([reading.yard.rails, pending(reading)]).toEqual([
    [{ name: '1', lengthM: 400, ...fields }],
    questions,
  ]);
  expect(reading.problems).toHaveLength(questions.length);
});

test('the answers choose the station and the unit', async () => {
  const answers = { place: 'Bdorf', 'rail-unit': 'car', 'car-length': '50ft' };
  const { yard } = await readYard(file('Location,Track,Length\nAstadt,1,10\nBdorf,5,20\n,6,10'), { answers });
  expect(yard.rails).toEqual([
    { name: '5', lengthM: 304.8 },
    { name: '6', lengthM: 152.4 },
  ]);
});

test('JSON with other keys is told the right ones', async () => {
  expect(said(await read('{"tracks":[{"name":"1","length":450}]}'), 'error').join()).toContain(
    '"lengthM". That is in metres',
  );
});

test("a rail's customer and the way there", async () => {
  const { yard } = await read('Gleis;Länge;Kunde;run_seconds\n1;200;;\n2;80;Sägewerk;240');
  expect(yard.rails[1]).toEqual({ name: '2', lengthM: 80, customer: 'Sägewerk', runSeconds: 240 });
});

test('the rails of two yards under their titles are asked about', async () => {
  const reading = await read('rail,length_m\nNorth Yard\n1,500\n2,500\nSouth Yard\n1,300');
  expect(pending(reading)).toEqual(['place']);
  expect(reading.yard.rails).toEqual([
    { name: '1', lengthM: 500 },
    { name: '2', lengthM: 500 },
  ]);
});
