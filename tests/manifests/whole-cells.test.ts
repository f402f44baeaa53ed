import { describe, expect, test } from 'vitest';
import { railMeant } from '../../shared/cells/rail-name.ts';
import { inUnits } from '../../shared/model/units.ts';
import { boundForBooking, takingBookings } from '../../shared/rules/bookings.ts';
import { readStanding } from '../../src-main/manifests/read-standing.ts';
import { readYard } from '../../src-main/manifests/read-yard.ts';
import { A, accepted, B, carWith, errorsOf, file, pending, said, workbook } from './support.ts';

describe('wagon lists', () => {
  test.each([
    ['Caution', 'flat wheel', { remark: 'Caution: flat wheel' }],
    ['Hump allowed', 'N', { restrictions: ['no-hump'] }],
    ['Ablaufberg zulässig', 'nein', { restrictions: ['no-hump'] }],
    ['OK to kick', 'no', { restrictions: ['set-down'] }],
    ['Fit to run', 'no', { defective: true }],
    ['lauffähig', 'nein', { defective: true }],
  ])('%s: %s is heeded', async (header, cell, facts) =>
    expect(await carWith(header, cell)).toMatchObject(facts),
  );

  test('a yes to the same needs no word, and any other column of yes and no is named', async () => {
    const { warnings } = await accepted(`wagon;to;Fit to run;Brake tested\n${A};Ulm;yes;Y\n${B};Ulm;yes;N`);
    expect(warnings).toEqual([
      expect.stringMatching(new RegExp(`"Brake tested" was not read.*"N" for ${B}`)),
    ]);
  });

  test.each([
    'Zug 7\nAnkunft 24.05.2027 18:05',
    'Zug 7 an 24.05.2027 18.05 Uhr',
    'Train 7;ETA:;May 24 2027 6:05 PM',
    'Train 7\nDate: 2027-05-24\nArrives 18:05',
  ])('the arrival in %j', async (heading) => {
    const { trains, warnings } = await accepted(`${heading}\nwagon;to\n${A};Ulm`);
    expect([trains[0].name, trains[0].arrival, warnings]).toEqual(['7', '2027-05-24T18:05', []]);
  });

  test.each(['Gross (T);Length (ft)\nW1;100;50', "Weight;Length\nW1;100 T;50'"])(
    'tons beside feet are asked about: %j',
    async (table) => {
      const reading = await accepted(`wagon;${table}`);
      expect([pending(reading), reading.cars[0].grossT]).toEqual([['mass-unit'], 90.7185]);
    },
  );

  test('a row that counts several wagons gives as many, each with its cautions', async () => {
    const content =
      'pos;car;cars in cut;to;length_m;remark\n1;QX 410;3;Ulm;45;do not hump\n2;QX 88;1;Hof;15;';
    const reading = await accepted(content);
    expect(pending(reading)).toContain('count-column');
    expect(reading.cars.map(({ id, lengthM, restrictions }) => [id, lengthM, restrictions?.[0]])).toEqual([
      ['QX 410', undefined, 'no-hump'],
      ['QX 410 +1', undefined, 'no-hump'],
      ['QX 410 +2', undefined, 'no-hump'],
      ['QX 88', 15, undefined],
    ]);
    expect((await accepted(content, { answers: { 'count-column': 'leave' } })).cars).toHaveLength(2);
  });

  test('counts in place of numbers are not taken for wagons', async () => {
    const { cars } = await accepted('block;cars\nUlm;2\nHof;1');
    expect(cars.map(({ id }) => id)).toEqual(['Ulm #1', 'Ulm #2', 'Hof #3']);
  });

  test.each([
    ['car;to\nQX 410-414;Ulm', 'more than one wagon'],
    ['car;to\nQX 410 (x5);Ulm', 'more than one wagon'],
    [
      'Manifest for train (Turn) daily\n\nScheduled work at Ulm\n [ ] Pick up QX 410 Boxcar from Yard',
      'printed JMRI manifest',
    ],
  ])('%j is refused', async (content, cause) => expect(await errorsOf(content)).toContain(cause));

  test('rows that explain the header are named, and give their units', async () => {
    const { cars, warnings } = await accepted(
      `wagon;to;length;axles\n12 digits;station;in feet;count\nrequired;required;optional;optional\n${A};Ulm;50;4\n${B};Hof;60;4`,
    );
    expect(cars.map(({ lengthM }) => lengthM)).toEqual([15.24, 18.288]);
    expect(warnings).toEqual(
      [2, 3].map((row) => expect.stringMatching(`row ${row}.*further row of the header`)),
    );
  });
});

describe('rail tables', () => {
  const railsOf = async (content, answers = undefined) =>
    (await readYard(file(content), { answers })).yard.rails;

  test.each([
    ['11-13', ['11', '12', '13']],
    ['B08 to B10', ['B08', 'B09', 'B10']],
    ['5, 6 und 7a', ['5', '6', '7a']],
    ['North-2', ['North-2']],
  ])('the row %s', async (name, names) => {
    expect(await railsOf(`rail;length_m\n${name};400`)).toEqual(
      names.map((name) => ({ name, lengthM: 400 })),
    );
  });

  test('ranges that would overlap are names, and the user can say so of any', async () => {
    expect(await railsOf('rail;length_m\n1-2;400\n1-3;400')).toHaveLength(2);
    expect(await railsOf('rail;length_m\n1-4;400', { 'rail-range': 'one' })).toHaveLength(1);
  });

  test('a rail that is not available is closed, whatever another column says', async () => {
    expect(await railsOf('rail;closed;available\n1;no;no')).toEqual([{ name: '1', closed: true }]);
  });

  test('a locked rail is closed, and one for all other destinations is kept for none', async () => {
    expect(await railsOf('rail;locked out;blocks\n1;Y;Ulm / Hof\n2;N;all others')).toEqual([
      { name: '1', closed: true, destinations: ['Ulm', 'Hof'] },
      { name: '2', closed: false },
    ]);
  });
});

describe('yard checks', () => {
  test("two yards' rail 1 stay apart", async () => {
    const content = file(`Bahnhof;Gleis;Wagen\nWest;1;${A}\nOst;1;${B}`);
    const [first, second] = await Promise.all(
      [undefined, { place: 'Ost' }].map((answers) => readStanding(content, { answers })),
    );
    expect([pending(first), first.standing]).toEqual([['place'], [{ rail: '1', cars: [{ id: A }] }]]);
    expect(second.standing).toEqual([{ rail: '1', cars: [{ id: B }] }]);
  });

  test('a column of trains is named, since a check has no use for it', async () => {
    const { passedOver } = await readStanding(file(`rail;wagon;train\n1;${A};51230`));
    expect(passedOver.map(({ en }) => en)).toEqual([expect.stringContaining('Columns not read: train')]);
  });

  test('a rail on two sheets is pointed out', async () => {
    const sheetOf = (id) => [
      ['rail', 'wagon'],
      [1, id],
    ];
    const reading = await readStanding(file(workbook({ West: sheetOf(A), Ost: sheetOf(B) })));
    expect(said(reading, 'warning').join()).toContain('also in sheet "West"');
  });

  test.each([
    ['Gleis 4', '4'],
    ['Trk. 04', '4'],
    ['a 07', 'A7'],
    ['05', '05'],
    ['Track 5', undefined],
    ['41', undefined],
  ])('%s is rail %s', (written, rail) =>
    expect(railMeant(written, ['4', '5', '05', 'A7', '4-1'])).toBe(rail),
  );
});

test('trains without destinations take the wagons that are booked on them', () => {
  const cars = [
    { id: 'W1', bookedOn: '71' },
    { id: 'W2', bookedOn: '72', destination: 'Hof' },
  ].map(boundForBooking);
  const trains = ['71', '72', '73'].map((name) => ({ name, destinations: [] }));
  expect(takingBookings(trains, cars).map(({ destinations }) => destinations)).toEqual([['71'], ['Hof'], []]);
});

test('a message follows the units, but not in what it quotes', () => {
  const text = { en: '"12 m" is not between 0 and 500 m; 0.6 m, 90 t, 12 min, 3 km.', de: '„12 m“: 1,5 m' };
  const units = { lengthUnit: 'ft', massUnit: 'short-ton' };
  expect(inUnits(text, 'en', units)).toBe(
    '"12 m" is not between 0 and 1640 ft; 2 ft, 99 tons, 12 min, 3 km.',
  );
  expect(inUnits(text, 'de', units)).toBe('„12 m“: 4,9 ft');
});
