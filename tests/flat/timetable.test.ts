import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { readTimetable } from '../../src-main/manifests/timetable/read.ts';
import { calendarIn } from '../../shared/cells/running-days.ts';
import { file, said, workbook } from '../manifests/support.ts';

const read = (content, answers = undefined) => readTimetable(file(content, 'times.csv'), { answers });

async function accepted(content, answers = undefined) {
  const reading = await read(content, answers);
  expect(said(reading, 'error')).toEqual([]);
  return { ...reading, warnings: said(reading, 'warning').join('\n') };
}

async function quietly(content) {
  const { entries, warnings } = await accepted(content);
  expect(warnings).toBe('');
  return entries;
}

async function errorsOf(content) {
  const reading = await read(content);
  expect(reading.entries).toEqual([]);
  return said(reading, 'error').join('\n');
}

test('the example is read without a word', async () => {
  const [first] = await quietly(
    readFileSync(new URL('../../examples/night/departures.csv', import.meta.url)),
  );
  expect(first).toMatchObject({ name: '52140', destinations: ['Nürnberg', 'Linz', 'Győr'], maxLengthM: 720 });
});

test.each([
  'train;departure;days;destinations;max_length_m;max_t',
  'Zugnummer;Abfahrt;Verkehrstage;Richtungen;max. Länge (m);Grenzlast [t]',
  'N° train;Heure de départ;Jours de circulation;Lots;Longueur max (m);Masse maximale (t)',
  'Departure;Time;Runs;Blocks;Length limit m;Max weight in t',
])('the header %s', async (header) => {
  expect(await quietly(`${header}\n52000;6:15;1-5;Ulm, Linz;700;1800\n`)).toEqual([
    {
      name: '52000',
      departure: '06:15',
      days: [1, 2, 3, 4, 5],
      destinations: ['Ulm', 'Linz'],
      maxLengthM: 700,
      maxT: 1800,
    },
  ]);
});

describe('running days', () => {
  test.each([
    ['1234567', ['daily', 'täglich', 'tgl.', 'tous les jours', '1234567', 'Mo-So', '1-7']],
    [
      '12345',
      [
        'Mo-Fr',
        'Mon – Fri',
        'M-F',
        'Mo bis Fr',
        'du lundi au vendredi',
        '12345..',
        '1111100',
        'MTWTF--',
        'weekdays',
      ],
    ],
    ['12345', ['W(Sa)', 'werktags außer Sa', '[1,2,3,4,5]', 'except Sat, Sun']],
    ['123456', ['werktags', 'daily except Sunday', 'sauf dim.']],
    ['135', ['Mo, Mi, Fr', 'Mo/We/Fr', 'MoWeFr', '1-3-5--', '1.3.5', '135', 'Mon, Wed and Fri']],
    ['1567', ['Fr-Mo', 'Mo, Fr-So']],
    ['2', ['Di']],
    ['57', ['Ve, Di']],
  ])('%s', (days, texts) => {
    for (const text of texts)
      expect([text, (calendarIn(text).days ?? [1, 2, 3, 4, 5, 6, 7]).join('')]).toEqual([text, days]);
  });

  test.each(['on demand', 'SO', '0000000', '8', '11', 'Mo-', 'Mo..Fr', 'Mo-Sa (Mi)', 'T'])(
    '%s is not guessed at',
    (text) => expect(calendarIn(text)).toBeUndefined(),
  );

  test('a column for each day', async () => {
    const { entries, warnings } = await accepted(
      'Zug,ab,Ziel,Mo,Di,Mi,Do,Fr,Sa,So\n1,6:00,A,x,,x,,,,x\n,,B,,,,,,,\n2,7:00,C,,,,,,,\n',
    );
    expect(entries).toEqual([{ name: '1', departure: '06:00', days: [1, 3, 7], destinations: ['A', 'B'] }]);
    expect(warnings).toMatch(/row 4.*No day is marked/);
  });
});

describe('times', () => {
  const leaving = async (time, header = 'days', more = 'Mo-Fr') => {
    const [{ departure, days }] = await quietly(
      `train;departure;destination;${header}\n1;${time};A;${more}\n`,
    );
    return [departure, days?.join('')];
  };

  test.each(['18:05', '18.05', '1805', '18h05', '6:05 PM', '18:05:00', '18:05 Uhr', '0.753472'])(
    '%s',
    async (time) => {
      expect(await leaving(time)).toEqual(['18:05', '12345']);
    },
  );

  test.each(['24:10', '00:10 +1', '0:10+1', '00:10 (+1)', '2410', '24:10 +1', '0:10 Folgetag'])(
    '%s is on the next day',
    async (time) => {
      expect(await leaving(time)).toEqual(['00:10', '23456']);
      expect(await leaving(time, 'date', '31.12.2026')).toEqual(['2027-01-01T00:10', undefined]);
    },
  );

  test('dates and days may stand with the time', async () => {
    const entries = await quietly(
      'train;departure;to\n1;25/03/2026 24:00;A\n2;01/04/2026 06:00;A\n3;Sun 23:50 +1;A\n',
    );
    expect(entries.map(({ departure, days }) => [departure, days])).toEqual([
      ['2026-03-26T00:00', undefined],
      ['2026-04-01T06:00', undefined],
      ['23:50', [1]],
    ]);
  });

  test('a workbook holds them as parts of a day', async () => {
    const time = (days) => ({ t: 'n', v: days, z: '[h]:mm' });
    const rows = [
      ['train', 'departure', 'to'],
      [1, time(0.25), 'A'],
      [2, time(1 + 1 / 144), 'A'],
      [3, 6.3, 'A'],
    ];
    const entries = await quietly(workbook({ Plan: rows }));
    expect(entries.map(({ departure }) => departure)).toEqual(['06:00', '00:10', '06:30']);
  });

  test('an ambiguous date is asked about', async () => {
    const content = 'train,time,date,to\n1,06:00,09/08/2022,A\n';
    expect(await errorsOf(content)).toMatch(/row 2.*day or the month/);
    expect((await accepted(content, { 'date-order': 'day-first' })).entries[0].departure).toBe(
      '2022-08-09T06:00',
    );
  });

  test.each(['6:75', 'soon', '49:00', '2026-03-09', '7'])('%s is refused with its row', async (time) => {
    expect(await errorsOf(`train,departure,to\n1,06:00,A\n2,${time},A\n`)).toMatch(
      new RegExp(`times.csv.*row 3.*"${time}"`),
    );
  });
});

describe('destinations', () => {
  test.each([
    'train,time,blocks\n1,6:00,"A, B, C"\n',
    'train,time,blocks\n1,6:00,A > B > C\n',
    'train,time,blocks\n1,6:00,"A\nB\nC"\n',
    'train,time,blocks\n1,6:00,"A, B,\nC"\n',
    'train,time,block\n1,6:00,A\n1,6:00,B\n1,,C\n',
    'train,time,block\n1,6:00,A\n,,B\n〃,〃,C\n',
    'train,time,order,block\n1,6:00,3,C\n1,6:00,1,A\n1,6:00,2,B\n',
    'train,time,Block 1,Block 2,Block 3,Block 4\n1,6:00,A,B,C,\n',
    '{"departures":[{"name":"1","departure":"06:00","destinations":["A","B","C"]}]}',
  ])('%j', async (content) => {
    expect(await quietly(content)).toEqual([
      { name: '1', departure: '06:00', destinations: ['A', 'B', 'C'] },
    ]);
  });

  test('a name keeps its comma beside a stronger divider', async () => {
    const [entry] = await quietly('train,to,order\n1,"Frankfurt, Oder; Basel",any\n');
    expect(entry).toEqual({ name: '1', destinations: ['Frankfurt, Oder', 'Basel'], anyOrder: true });
  });

  test("blocks are preferred to the train's own destination, even misspelt, and the user can choose", async () => {
    const content =
      'Train,Destination,Scheduled Departure,Bloks\nX1,Albany,01:00,"AB, CD"\n,Repair,TBD,RIP\n';
    const { entries, warnings } = await accepted(content);
    expect(entries).toEqual([{ name: 'X1', departure: '01:00', destinations: ['AB', 'CD'] }]);
    expect(warnings).toMatch(/Assumed: "Bloks"[^]*row 3.*names no train/);
    const chosen = await accepted(content, { 'destinations-column': 'Destination' });
    expect(chosen.entries[0].destinations).toEqual(['Albany']);
  });
});

test('limits have units, and a missing one is asked about', async () => {
  const { entries, warnings } = await accepted(
    'train,to,max length (ft),max weight,loco length\n1,A,5000,"1,800",19 m\n',
  );
  expect(entries[0]).toMatchObject({ maxLengthM: 1524, maxT: 1800, engineM: 19 });
  expect(warnings).toMatch(/unit is the column "max weight"/);
});

test('nothing is passed over in silence', async () => {
  const { entries, warnings, passedOver } = await accepted(
    workbook({
      Plan: [
        ['Winter timetable'],
        ['Valid Mo-Fr'],
        ['train', 'time', 'days', 'to', 'crew'],
        [1, '06:00', '', 'A', 80],
        ['Night shift'],
        [2, '', '', 'B'],
        [3, '07:00', 'daily'],
        ['Total', '', '', 3],
      ],
      Phones: [['Signal box', 4711]],
    }),
  );
  expect(entries.map(({ name }) => name)).toEqual(['1', '2', '3']);
  for (const word of [
    'Valid Mo-Fr',
    'crew',
    'every day',
    'Night shift',
    '2 has no time',
    '3 has no dest',
    'Phones',
  ])
    expect(warnings).toContain(word);
  expect(passedOver.map(({ en }) => en).join()).toMatch(/Winter timetable.*Total/);
});

test('a train may leave at other times on other days, but not twice on one', async () => {
  expect(await quietly('train,time,days,to\n1,6:00,Mo-Fr,A\n1,8:00,Sa,A\n')).toHaveLength(2);
  expect(await errorsOf('train,time,days,to\n1,6:00,Mo-Fr,A\n1,8:00,Fr,A\n')).toMatch(
    /row 3.*same day in row 2/,
  );
});

test.each([
  ['train,time,to,max_t\n1,6:00,A,900\n1,6:00,B,800\n', /row 3.*another limit/],
  ['train,time,to\n1,6:00,A\n,7:00,B\n', /row 3.*names no train/],
  ['train,time,days,to\n1,6:00,sometimes,A\n', /row 2.*"sometimes"/],
  ['train,time,to\n1,6:00,A,B\n', /row 2/],
  ['train,time,to\n', /no trains/],
  ['wagon,colour\nW1,red\n', /needs a header.*wagon, colour/],
  ['{"yard":{}}', /no timetable/],
])('%j is refused', async (content, message) => expect(await errorsOf(content)).toMatch(message));
