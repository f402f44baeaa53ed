/** Whatever bears on a plan is either read, or named in a warning. */
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { cautionsIn } from '../../shared/cells/cautions.ts';
import { columnsSignature } from '../../src-main/manifests/signature.ts';
import { A, accepted, B, C, carWith, D, errorsOf, idsByTrain, pending } from './support.ts';

const second = async (header, cell, options = undefined) => {
  const reading = await accepted(
    `wagon;destination;${header}\n${A};Ulm;\n${B};Hof;${cell}\n${C};Ulm;\n`,
    options,
  );
  const fields = { ...reading.cars[1], id: undefined, destination: undefined, remark: undefined };
  return { ...reading, fields };
};

describe('cautions', () => {
  test.each([
    ['Handling notes', 'Glass - must not be humped', { restrictions: ['no-hump'] }, 'caution'],
    ['Sonstiges', 'Nicht über den Berg!', { restrictions: ['no-hump'] }, 'caution'],
    ['Bemerkung', 'Glas, nicht ablaufen lassen', { restrictions: ['set-down'] }, 'caution'],
    ['Consignes', 'Ne pas passer à la bosse', { restrictions: ['no-hump'] }, 'caution'],
    ['Bijzonder', 'niet heuvelen', { restrictions: ['no-hump'] }, 'caution'],
    ['Humpable', 'N', { restrictions: ['no-hump'] }, 'caution'],
    ['No kicking', 'x', { restrictions: ['set-down'] }, 'caution'],
    ['restrictions', 'DO NOT HUMP THIS CAR', { restrictions: ['no-hump'] }, 'caution'],
    ['Commodity', 'UN1203 gasoline', { unNumbers: ['1203'] }, 'danger'],
    ['Inhalt', 'Tank 33/1203', { unNumbers: ['1203'] }, 'danger'],
    ['Goods', 'Explosives, class 1.1D', { dangerLabels: ['1.1D'] }, 'danger'],
    ['Merce', 'Cartucce 1.3C', { dangerLabels: ['1.3C'] }, 'danger'],
    ['Ladegut', '1017 Chlor', { unNumbers: ['1017'] }, 'danger'],
    ['Remark', 'waiting for customs', { held: true }, 'hold'],
    ['Stoff', '1965', { unNumbers: ['1965'] }, 'un-column'],
    ['Class', '2.1', { dangerLabels: ['2.1'] }, 'label-column'],
    ['Condition', 'B/O', { defective: true }, 'defect'],
    ['Zustand', 'Schadwagen', { defective: true }, 'defect'],
    ['Info', 'door damaged', {}, 'damage'],
    ['Status', 'HOLD FOR CUSTOMS', { held: true }, 'hold'],
    ['Info', 'High and wide', {}, 'notice'],
  ])('%s: %s is a question', async (header, cell, expected, key) => {
    const reading = await second(header, cell);
    expect([reading.fields, pending(reading)]).toEqual([expected, [key]]);
    expect(reading.warnings).toHaveLength(1);
  });

  test.each([
    'OK to hump',
    'No restrictions, hump ok',
    'no defects',
    'non-hazardous',
    'kein Gefahrgut',
    'Hazmat: none',
    'Household goods',
    'hold released',
    'Nürnberg',
    'Order 45/2026',
    'Fred Miller',
  ])('%s is none', (text) => {
    expect(cautionsIn(text)).toEqual([]);
  });

  test('the answer decides, and the warning stays', async () => {
    const reading = await second('Info', 'do not hump', { answers: { caution: 'ignore' } });
    expect([reading.fields, pending(reading)]).toEqual([{}, []]);
    expect(reading.warnings).toEqual([expect.stringContaining('Plans do not act on it')]);
  });

  test('a column that the user leaves unread is only pointed out', async () => {
    const reading = await second('Info', 'bad order', { columns: { Info: null } });
    expect([reading.fields, reading.warnings]).toEqual([{}, [expect.stringContaining('bad order')]]);
  });

  test('words that are not known are pointed out where they single out a wagon', async () => {
    expect((await second('Huom', 'ei laskumäkeen')).warnings).toEqual([
      expect.stringContaining('ei laskumäkeen'),
    ]);
    expect((await second('Consignee', 'Mill')).warnings).toEqual([]);
  });

  test('a note goes to the wagon that it names, or to the one above it', async () => {
    const { cars } = await accepted(
      `Wagon ${C} is on hold\nwagon;destination\n${A};Ulm\n** DO NOT HUMP **\n${B};Hof\n${C};Ulm`,
    );
    expect(cars.map(({ restrictions, held }) => [restrictions, held])).toEqual([
      [['no-hump'], undefined],
      [undefined, undefined],
      [undefined, true],
    ]);
  });

  test('a caution in a title holds for all wagons once the user says so', async () => {
    const list = `Train 7 - do not hump\nwagon;destination\n${A};Ulm`;
    expect(pending(await accepted(list))).toEqual(['all-wagons']);
    expect((await accepted(list, { answers: { 'all-wagons': 'apply' } })).cars[0].restrictions).toEqual([
      'no-hump',
    ]);
  });

  test('one beside the number or the destination is found', async () => {
    const { cars } = await accepted(
      'wagon;destination\n21 80 2475 118-0 DO NOT HUMP;Ulm\nPV 7;Hof (bad order)',
    );
    expect(cars).toMatchObject([{ id: A, restrictions: ['no-hump'] }, { defective: true }]);
  });

  test('several columns of restrictions and goods add up, without a warning', async () => {
    const { cars, warnings } = await accepted(
      `wagon;destination;Do not hump;restrictions;Hazmat;Placard 1;Placard 2;UN\n${A};Ulm;x;care;Y;2.3;8;1005`,
    );
    expect([cars[0].restrictions.sort(), cars[0].dangerLabels, warnings]).toEqual([
      ['care', 'no-hump'],
      ['2.3', '8'],
      [],
    ]);
  });

  test.each([
    ['UN', '3394'],
    ['Hazmat', 'yes'],
    ['RID class', '2'],
    ['Commodity', 'flammable'],
  ])('%s: %s leaves the label unknown', async (header, cell) => {
    expect((await second(header, cell)).warnings.join()).toContain('cannot be worked out');
  });

  test('a ditto mark repeats any cell', async () => {
    const { cars } = await accepted(`Wagen;Ziel;Länge (m);Gefahrzettel\n${A};Ulm;14;3\n${B};dgl.;-"-;dto.`);
    expect(cars[1]).toEqual({ ...cars[0], id: B });
  });
});

describe('units', () => {
  test.each([
    ['Length (SLU)', '3', 'lengthM', 19.2024],
    ['Length (ft-in)', '59-06', 'lengthM', 18.1356],
    ['Length', "59'06", 'lengthM', 18.1356],
    ['Coupled length ft', '50', 'lengthM', 15.24],
    ['Length (cars)', '2', 'lengthM', 30],
    ['Gross (long tons)', '100', 'grossT', 101.6047],
    ['Gross rail weight lbs', '200000', 'grossT', 90.7185],
  ])('%s: %s', async (header, cell, field, value) => {
    expect((await carWith(header, cell))[field]).toBe(value);
  });

  test('a line above or below the table states them', async () => {
    const { cars } = await accepted(
      `All lengths in feet\nwagon;destination;length;weight\n${A};Ulm;30;62000\nWeights in kg`,
    );
    expect(cars[0]).toMatchObject({ lengthM: 9.144, grossT: 62 });
    expect(
      (await accepted(`Train length 540 ft\nwagon;destination;length\n${A};Ulm;20`)).cars[0].lengthM,
    ).toBe(20);
  });

  test.each([
    ['wagon;length (m)\nW1;59\nW2;60', 'length-unit'],
    ['wagon;length\nW1;3\nW2;2', 'length-unit'],
    ['wagon;weight;length (ft)\n1041;131;59', 'mass-unit'],
    ['wagon;weight\nGATX 1041;131 tons', 'mass-unit'],
  ])('%j is asked about', async (list, key) => {
    expect(pending(await accepted(list))).toEqual([key]);
  });

  test.each([
    ['Tara (kg);Ladung (t)', '23000;55', 78, []],
    ['Weight (empty);Weight (load)', '23;0', 23, []],
    ['Gewicht;Ladung', '78;55', 78, []],
    ['Weight;Net', '23;55', 78, ['mass']],
    ['Weight;Net', '33;10', 33, ['mass']],
    ['Tare;Weight', '23;10', 33, ['mass']],
    ['Weight;Unit', '62000;kg', 62, []],
    ['Eigengewicht', '23', undefined, []],
  ])('%s with %s', async (header, cells, grossT, questions) => {
    const reading = await accepted(`wagon;destination;${header}\n${A};Ulm;${cells}`);
    expect([reading.cars[0].grossT, pending(reading)]).toEqual([grossT, questions]);
  });

  test('a gross mass that is not the sum of its parts is pointed out', async () => {
    const { warnings } = await accepted(
      `wagon;destination;tare;net;gross\n${A};Ulm;23;55;78\n${B};Ulm;23;55;55`,
    );
    expect(warnings).toEqual([expect.stringMatching(/row 3: .* do not add up/)]);
  });

  test('a decimal comma that has moved a row is found', async () => {
    const reading = await accepted(`wagon,destination,weight,note\n${A},Ulm,62,5\n${B},Hof,23,`);
    expect([reading.cars, pending(reading)]).toEqual([
      [
        { id: A, destination: 'Ulm', grossT: 62.5 },
        { id: B, destination: 'Hof', grossT: 23 },
      ],
      ['decimal-comma'],
    ]);
  });

  test("a train's later times fall after midnight", async () => {
    const { trains } = await accepted('wagon;arrival;sort_from;coupled_by\nW1;31.12.2026 23:10;23:50;01:30');
    expect(trains[0]).toMatchObject({ sortFrom: '2026-12-31T23:50', coupledBy: '2027-01-01T01:30' });
  });

  test('a time of day alone is placed by the clock, once the user agrees', async () => {
    vi.setSystemTime(new Date(2026, 2, 2, 23, 30));
    onTestFinished(() => void vi.useRealTimers());
    const list = 'train;wagon;arrival\n1;W1;22:50\n2;W2;08:00';
    expect(pending(await accepted(list))).toEqual(['day']);
    const { trains } = await accepted(list, { answers: { day: 'nearest' } });
    expect(trains.map(({ arrival }) => arrival)).toEqual(['2026-03-02T22:50', '2026-03-03T08:00']);
  });

  test("so do a night's later trains", async () => {
    const reading = await accepted(
      'Night of 02.03.2026\ntrain;wagon;arrival\n1;W1;23:10\n2;W2;00:40\n3;W3;05:00',
    );
    expect(reading.trains.map(({ arrival }) => arrival)).toEqual([
      '2026-03-02T23:10',
      '2026-03-03T00:40',
      '2026-03-03T05:00',
    ]);
    expect(pending(reading)).toEqual(['midnight']);
  });
});

describe('order and trains', () => {
  test.each([
    `Reihung vom Zugschluss\nPos;Wagen;Ziel\n1;${A};Ulm\n2;${B};Hof`,
    `wagon;destination\n${A};Ulm\n${B};Hof\nLast car first`,
    `Wagen 1 = Zugschluss\nWagen;Ziel\n${A};Ulm\n${B};Hof`,
    `Position from rear;wagon;destination\n1;${A};Ulm\n2;${B};Hof`,
  ])('%j is turned round', async (list) => {
    const reading = await accepted(list);
    expect([idsByTrain(reading), pending(reading)]).toEqual([[['list', B, A]], ['direction']]);
    expect(idsByTrain(await accepted(list, { answers: { direction: 'front-first' } }))).toEqual([
      ['list', A, B],
    ]);
  });

  test('only the train whose title says so is turned, and positions that count down are right already', async () => {
    const titled = `Train 1 rear to front\nwagon;to\nW1;A\nW2;A\nTrain 2\nwagon;to\nW3;A\nW4;A`;
    expect(idsByTrain(await accepted(titled))).toEqual([
      ['1', 'W2', 'W1'],
      ['2', 'W3', 'W4'],
    ]);
    expect(idsByTrain(await accepted('Rear to front\npos;wagon\n2;W1\n1;W2'))).toEqual([
      ['list', 'W2', 'W1'],
    ]);
  });

  test('a locomotive at the end raises the question', async () => {
    expect(pending(await accepted(`wagon;destination\n${A};Ulm\nLok 185;`))).toEqual(['direction']);
  });

  test.each([
    [`Gleis;Wagen;Ziel\n4;${A};Ulm\n;${B};Hof\n7;${C};Ulm`],
    [`Wagen;Ziel\nGleis 4\n${A};Ulm\n${B};Hof\nGleis 7\n${C};Ulm`],
  ])('several tracks are several trains: %j', async (list) => {
    const reading = await accepted(list);
    expect([idsByTrain(reading), pending(reading)]).toEqual([
      [
        ['4', A, B],
        ['7', C],
      ],
      ['tracks'],
    ]);
  });

  test('an unknown column of train numbers is asked about', async () => {
    const list = `Nro;wagon;destination\n4711;${A};Ulm\n4711;${B};Hof\n4713;${C};Ulm\n4713;${D};Hof`;
    expect(pending(await accepted(list))).toEqual(['train-column']);
    expect((await accepted(list, { answers: { 'train-column': 'read' } })).trains).toHaveLength(2);
  });

  test('a counter is not taken for the wagons', async () => {
    expect(idsByTrain(await accepted('No;Vaunu;Destination\n1;4471;Oulu\n2;8812;Kemi'))).toEqual([
      ['list', '4471', '8812'],
    ]);
  });

  test('a wagon with two containers has the goods of both', async () => {
    const { cars, warnings } = await accepted(
      `wagon;unit;UN;destination\n${A};ABCU1234560;;Ulm\n${A};ABCU7654320;1203;Ulm\n${B};ABCU1111110;;Hof\n;ABCU2222220;;Ulm`,
    );
    expect(cars).toEqual([
      { id: A, destination: 'Ulm', unNumbers: ['1203'] },
      { id: B, destination: 'Hof' },
    ]);
    expect(warnings).toEqual([
      expect.stringContaining('"unit" was not read'),
      expect.stringContaining('"Ulm" differs'),
    ]);
    expect(await errorsOf(`wagon;goods;destination\n${A};coal;Ulm\n;wood;Hof`)).toContain(
      'number is missing',
    );
  });

  test('towns of one name are told apart by their state', async () => {
    const { cars } = await accepted('Car,Destination,ST\nW1,Salem,OR\nW2,Salem,MA\nW3,Ames,IA');
    expect(cars.map(({ destination }) => destination)).toEqual(['Salem, OR', 'Salem, MA', 'Ames']);
  });
});

test.each([
  [`Train 7, 3 wagons\nwagon;to\n${A};Ulm`, 'The total says 3'],
  [`Page 1 of 2\nwagon;to\n${A};Ulm`, 'has 2 pages'],
  [`wagon;to;qty\n${A};Ulm;3`, '"qty"', 'counts 3 wagons'],
  [`wagon;to;New destination\n${A};Ulm;Hof`, '"New destination"'],
  [`wagon;to\n${A};Ulm -> Hof`, 'Check which is meant'],
  [`wagon;to;next to it\n${A};Ulm;${B}`, 'looks like wagon numbers'],
  ['Wagennummer;;;Ziel\n31;5377;80;Ulm', 'several columns', '"Column 2"', '"Column 3"'],
])('%j is doubted', async (list, ...causes) => {
  expect((await accepted(list)).warnings).toEqual(causes.map((cause) => expect.stringContaining(cause)));
});

test('numbers that a spreadsheet has formatted are read as they were', async () => {
  const { trains } = await accepted(`train;wagon;UN;restrictions\n4,711;${A};1,203;15.0`);
  expect(trains).toEqual([
    { name: '4711', cars: [{ id: A, unNumbers: ['1203'], restrictions: ['no-hump'] }] },
  ]);
});

test('a remembered answer that the list speaks against is asked again', async () => {
  const rememberedAnswers = {
    [columnsSignature(['wagon', 'to', 'length'])]: { 'length-unit': 'ft', direction: 'front-first' },
  };
  const reading = await accepted('Rear to front\nwagon;to;length\nW1;A;14\nW2;A;15', {
    rememberedAnswers,
  });
  expect(pending(reading)).toEqual(['length-unit', 'direction']);
  expect(reading.cars.map(({ lengthM }) => lengthM)).toEqual([15, 14]);
});

test('a remembered unit that makes wagons of 0.199 m is asked again', async () => {
  const rememberedAnswers = { [columnsSignature(['wagon', 'length'])]: { 'length-unit': 'cm' } };
  const [small, large] = await Promise.all(
    [19.9, 1990].map((length) => accepted(`wagon;length\nW1;${length}`, { rememberedAnswers })),
  );
  expect([pending(small), small.cars[0].lengthM]).toEqual([['length-unit'], 19.9]);
  expect([pending(large), large.cars[0].lengthM]).toEqual([[], 19.9]);
});

test('a no to a caution does not hold for the next list', async () => {
  const rememberedAnswers = { [columnsSignature(['wagon', 'remark'])]: { caution: 'ignore' } };
  const reading = await accepted('wagon;remark\nW1;DO NOT HUMP', { rememberedAnswers });
  expect([pending(reading), reading.cars[0].restrictions]).toEqual([['caution'], ['no-hump']]);
});

test('a clean list has no warning and no open question, and says what it passed over', async () => {
  const reading = await accepted(
    `Wagenliste Zug 7 vom 09.03.2026
Pos;Wagennummer;Gattung;Halter;Versandbahnhof;Ziel;Ladegut;LüP (m);Gewicht (t);Bremsgewicht (t);Bremse
1;${A};Eanos;D-DB;Emden;Ulm;Schrott;15,74;78;58;P
2;${B};Zans;D-VTG;Emden;Hof;;16,52;23;23;P
Summe;;;;;;;32,26;101;81;`,
  );
  expect([reading.warnings, pending(reading)]).toEqual([[], []]);
  expect(reading.passedOver.map(({ en }) => en)).toEqual([
    expect.stringContaining('row 1: "Wagenliste'),
    expect.stringContaining('row 5: "Summe'),
    expect.stringContaining('not read: Halter, Versandbahnhof, Ladegut.'),
  ]);
});

test('an answer is remembered for a layout, and one given today goes first', async () => {
  const rememberedAnswers = { [columnsSignature(['length', 'Wagon'])]: { 'length-unit': 'ft' } };
  const reading = await accepted('wagon;length\nW1;50', { rememberedAnswers });
  expect([reading.cars[0].lengthM, pending(reading)]).toEqual([15.24, []]);
  expect(
    (await accepted('wagon;length\nW1;50', { rememberedAnswers, answers: { 'length-unit': 'm' } })).cars[0]
      .lengthM,
  ).toBe(50);
  expect(pending(await accepted('car;length\nW1;50', { rememberedAnswers }))).toEqual(['length-unit']);
});
