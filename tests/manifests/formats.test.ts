import { describe, expect, test } from 'vitest';
import { A, accepted, B, C, D, errorsOf, idsByTrain } from './support.ts';

describe('TAF TSI', () => {
  const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
  const codes = (...numbers) => numbers.map((code) => tag('RestrictionsDueToLoadOrDamage', code)).join('');
  const car = (id, position, operational = '') =>
    tag(
      'WagonData',
      tag('WagonNumberFreight', id),
      tag('WagonTrainPosition', position),
      tag('WagonOperationalData', operational, tag('TotalLoadWeight', 41_300)),
      tag(
        'WagonTechData',
        tag('LengthOverBuffers', 1574),
        tag('WagonNumberOfAxles', 4),
        tag('WagonWeightEmpty', 22_150),
      ),
    );
  const section = (to, ...cars) =>
    tag(
      'TrainCompositionJourneySection',
      tag('JourneySection', tag('JourneySectionDestination', tag('PrimaryLocationName', to))),
      tag('LocoIdent', tag('LocoNumber', '918061850012')),
      ...cars,
    );
  const message = (...content) =>
    `<?xml version="1.0"?>\n<TrainCompositionMessage xmlns="http://www.era.europa.eu/schemes/TAFTSI/3.5">
      ${tag('OperationalTrainNumberIdentifier', tag('OperationalTrainNumber', '051230'))}${content.join('')}</TrainCompositionMessage>`;
  const goods = tag(
    'DangerousGoodsIndication',
    tag('UN_Number', '0081'),
    tag('DangerLabel', '1'),
    tag('DangerLabel', '6.1'),
  );

  test.each([
    ['plain', message(section('Ulm', car(D, 1, goods)))],
    [
      'with a wrapper around the goods',
      message(section('Ulm', car(D, 1, tag('DangerousGoodsDetails', goods)))),
    ],
    [
      'with prefixes, in an envelope',
      tag('Envelope', message(section('Ulm', car(D, 1, goods))).replace(/^.*\n/, '')).replace(
        /<\/?/g,
        '$&ns2:',
      ),
    ],
  ])('%s', async (_, xml) => {
    const { trains, warnings } = await accepted(xml);
    const expected = {
      id: D,
      lengthM: 15.74,
      grossT: 63.45,
      tareT: 22.15,
      axles: 4,
      loaded: true,
      dangerLabels: ['1', '6.1'],
      unNumbers: ['0081'],
    };
    expect(trains).toEqual([{ name: '051230', cars: [expected] }]);
    expect(warnings).toEqual([expect.stringContaining('without a destination')]);
  });

  test('a restriction of the wagon itself counts, and so does the older name of its length', async () => {
    const xml = message(section('Ulm', car(A, 1)))
      .replaceAll('LengthOverBuffers', 'WagonLength')
      .replace('</WagonTechData>', `${tag('TechnicalRestrictions', 15)}$&`);
    expect((await accepted(xml)).cars).toMatchObject([{ lengthM: 15.74, restrictions: ['no-hump'] }]);
  });

  test('a message cut short is called so', async () => {
    expect(await errorsOf(message(section('Ulm', car(A, 1))).split('</WagonData>')[0])).toContain(
      'ends in the middle',
    );
  });

  test('positions decide the order, and codes become restrictions and groups', async () => {
    const { cars } = await accepted(
      message(
        section(
          'Ulm',
          car(D, 4, codes(42, 71, '07')),
          car(A, 1, codes(68, 41, 15)),
          car(C, 3, codes(68, 70)),
          car(B, 2, codes(62, 16)),
        ),
      ),
    );
    expect(cars.map(({ id, restrictions, group, remark }) => [id, restrictions, group, remark])).toEqual([
      [A, ['front', 'no-hump'], '1', undefined],
      [B, ['set-down'], '1', undefined],
      [C, ['care'], '1', undefined],
      [
        D,
        ['rear', 'special-care'],
        undefined,
        expect.stringContaining('TAF TSI 07: shunt only with the hand brake'),
      ],
    ]);
  });

  const load = (...given) => given.map((code) => tag('InfoOnGoodsShapeTypeDanger', code)).join('');
  const danger = (...fields) =>
    tag('DangerousGoodsIndication', fields.map(([name, value]) => tag(name, value)).join(''));

  test.each([
    [
      danger(['DangerLabel', '1+6.1 (+15)']),
      { dangerLabels: ['1', '6.1', '15'], restrictions: ['set-down'] },
      'RID 15',
    ],
    [load('01', 10, 30), { dangerLabels: ['1', '3'] }, undefined],
    [danger(['UN_Number', 1965], ['RID_Class', 2]), { dangerLabels: ['2.1'] }, undefined],
    [danger(['UN_Number', 3161], ['RID_Class', 2]) + load(21), { dangerLabels: ['2.1'] }, undefined],
    [danger(['UN_Number', 3161], ['RID_Class', 2]), { dangerLabels: ['2'] }, 'cannot be worked out'],
    [load(98), { remark: expect.stringContaining('livestock') }, 'livestock'],
    [load(97), { remark: expect.stringContaining('limited quantities') }, 'limited quantities'],
    [codes(18), { remark: expect.stringContaining('retarders') }, 'retarders'],
    [
      tag('ExceptionalGaugingIdent', tag('ExceptionalGaugingCode', 'DB 4711')),
      { remark: expect.stringContaining('DB 4711') },
      'exceptional gauge',
    ],
    [tag('Remarks', 'do not hump'), { restrictions: ['no-hump'] }, 'do not hump'],
  ])('goods and codes: %s', async (xml, fields, warning) => {
    const { cars, warnings } = await accepted(message(section('Ulm', car(A, 1, xml))));
    expect(cars[0]).toMatchObject(fields);
    expect(warnings.slice(0, -1)).toEqual(warning ? [expect.stringContaining(warning)] : []);
  });

  test('sections with the same wagons are one train', async () => {
    const reading = await accepted(message(section('Ulm', car(A, 1)), section('Hof', car(A, 1))));
    expect([idsByTrain(reading), reading.questions]).toEqual([[['051230', A]], []]);
  });

  test('of sections that differ, the last is read unless another is chosen', async () => {
    const xml = message(section('Ulm', car(A, 1), car(B, 2)), section('Hof', car(B, 1)));
    const last = await accepted(xml);
    expect(idsByTrain(last)).toEqual([['051230', B]]);
    expect(last.warnings[0]).toContain('Hof');
    expect(idsByTrain(await accepted(xml, { answers: { section: '1' } }))).toEqual([['051230', A, B]]);
  });

  test.each([
    [message(section('Ulm', car(A, 1))).replace('</WagonData>', '</Wagon>'), 'not valid XML'],
    [message(tag('MessageStatus', 3), section('Ulm', car(A, 1))), 'deletes'],
    [message(section('Ulm', car(A, 1), car(A, 2))), `WagonData[2]: Wagon ${A} is in the train twice`],
    [message(section('Ulm', car(A, 'x'))), 'WagonData[1].WagonTrainPosition'],
    ['<!DOCTYPE a [<!ENTITY b "c">]><a>&b;</a>', 'DOCTYPE'],
    [tag('PathRequestMessage'), 'no TAF TSI train composition'],
  ])('refusal %#', async (xml, cause) => {
    expect(await errorsOf(xml)).toContain(cause);
  });
});

describe('JMRI', () => {
  const car = (number, from, route, userName, more = {}) => ({
    road: 'BM',
    number,
    length: 50,
    load: 'E',
    kernel: null,
    location: { route: from },
    destination: { userName, name: '9', route },
    ...more,
  });
  const stop = (name, userName, ...add) => ({
    name,
    userName,
    length: { unit: 'Feet' },
    cars: { add, remove: [] },
  });

  test('a manifest gives the train that leaves the first stop, with the order of its route', async () => {
    const locations = [
      stop(
        'r1',
        'Dover',
        car('071', 'r1', 'r2', 'Salem', { kernel: 'K' }),
        car('5', 'r1', 'r9', 'Keene', { load: 'L' }),
        car('6', 'r1', 'r1', 'Dover'),
      ),
      stop('r9', 'Keene', car('8', 'r9', 'r2', 'Salem')),
      stop('r2', 'Salem'),
    ];
    const { trains, warnings } = await accepted(
      JSON.stringify({ userName: 'B&amp;M G&uuml;ter &ndash; &Oslash;st', locations }),
    );
    const cars = [
      { id: 'BM071', destination: 'Salem', lengthM: 16.4592, loaded: false, group: 'K' },
      { id: 'BM5', destination: 'Keene', lengthM: 16.4592, loaded: true },
    ];
    expect(trains).toEqual([
      { name: 'B&M Güter – Øst', cars, order: { front: ['Keene', 'Salem'], rear: [] } },
    ]);
    expect(warnings).toEqual([expect.stringContaining('not BM6, BM8')]);
  });

  test('marks are read, and numbers with a suffix are two cars', async () => {
    const add = [
      car('123', 'r1', 'r2', 'Salem', { name: 'BM123-1', hazardous: true, fred: true }),
      car('123', 'r1', 'r2', 'Salem', { name: 'BM123-2', outOfService: true }),
    ];
    const roster = [
      'Number,Road,Type,Length,Color,Miscellaneous,Extensions,Destination',
      '123-1,BM,Tank,50,Red,, (F) (H),Salem',
      '123-2,BM,Flat,50,Red,Out of Service,,Salem',
    ];
    for (const content of [JSON.stringify({ locations: [stop('r1', 'Dover', ...add)] }), roster]) {
      const { cars, warnings } = await accepted(content, { answers: { 'length-unit': 'ft' } });
      expect(cars).toMatchObject([
        { id: 'BM123-1', restrictions: ['rear'], remark: 'Hazardous' },
        { id: 'BM123-2', defective: true },
      ]);
      expect(warnings).toEqual([expect.stringContaining('cannot be worked out')]);
    }
  });

  test('a car export joins road and number, and leaves out the weight of the model', async () => {
    const roster = [
      'Number,Road,Type,Length,Weight,Color,Location,-,Track,Load,Kernel,Train,Destination,-,Track,Final Destination,-,Track',
      '1,BM,Boxcar,50,4.5,Red,Dover,-,2,L,K,Local,Salem,-,1,Boston,-,4',
      '1,MEC,Flat,40,3.8,Black,Dover,-,2,E,,,,-,,,-,',
    ];
    const { trains } = await accepted(roster, { answers: { 'length-unit': 'ft' } });
    expect(trains).toEqual([
      {
        name: 'Local',
        cars: [
          { id: 'BM1', destination: 'Salem', lengthM: 16.4592, loaded: true, group: 'K', type: 'Boxcar' },
        ],
      },
      { name: 'list', cars: [{ id: 'MEC1', lengthM: 13.4112, loaded: false, type: 'Flat' }] },
    ]);
  });
});

describe("Shuntplan's JSON", () => {
  test('a plan gives back the wagon list that it was made from', async () => {
    const cars = [
      { id: B, destination: 'South', station: 'Ulm', lengthM: 20, lengthAssumed: true },
      { id: A, destination: 'Hof', lengthM: 14 },
    ];
    const { trains, warnings } = await accepted(
      JSON.stringify({ trains: [{ name: '7', cars, steps: [], humpEnd: 'rear' }] }),
    );
    expect(trains).toEqual([{ name: '7', humpEnd: 'rear', cars: [cars[1], { id: B, destination: 'Ulm' }] }]);
    expect(warnings).toEqual([]);
  });

  test.each([
    ['{"trains":[{"cars":[{"id":"W1","lengthM":-3}]}]}', 'trains[0].cars[0].lengthM'],
    ['{"trains":[{"cars":[', 'not valid JSON'],
    ['{"rails":[]}', '"trains"'],
  ])('%s is refused', async (json, cause) => {
    expect(await errorsOf(json)).toContain(cause);
  });

  test('a misspelt field is named', async () => {
    expect((await accepted('{"cars":[{"id":1,"destination":"Ulm","lenght":14}]}')).warnings.join()).toContain(
      '"lenght"',
    );
  });
});
