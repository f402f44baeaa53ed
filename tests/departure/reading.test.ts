import { expect, test } from 'vitest';
import { accepted, uic } from '../manifests/support.ts';

const [A, B] = [uic('31805377001'), uic('33877931640')];
const factsOf = async (header, ...rows) =>
  (await accepted([`wagon;to;${header}`, ...rows.map((row, at) => `${[A, B][at]};Ulm;${row}`)])).cars.map(
    (car) => ({ ...car, id: undefined, destination: undefined }),
  );

test.each([
  ['gross_t;tare_t;braked_t;brake;max_kmh;type', '78;22.5;58;off;100;Eanos'],
  [
    'Gesamtgewicht (t);Eigengewicht (kg);Bremsgewicht (t);Bremsstellung;Vmax (km/h);Gattung',
    '78;22500;58;aus;100;Eanos',
  ],
  [
    'Masse brute (t);Tare (t);Masse freinée (t);Frein;Vitesse max;Type de wagon',
    '78;22,5;58;isolé;100 km/h;Eanos',
  ],
  ['Gross (t);Tare (t);Brake weight;Brakes;Max speed (mph);Car type', '78;22.5;58;cut out;62.2;Eanos'],
])('%s', async (header, row) => {
  expect(await factsOf(header, row)).toEqual([
    { grossT: 78, tareT: 22.5, brakedT: 58, brake: 'off', maxKmh: 100, type: 'Eanos' },
  ]);
});

test('a form has a column for P and one for G, and may tick a brake that is off', async () => {
  expect(await factsOf('Bremsgewicht P;Bremsgewicht G;Bremse aus', '58;;', ';44;')).toEqual([
    { brakedT: 58, brake: 'P' },
    { brakedT: 44, brake: 'G' },
  ]);
  expect(await factsOf('Bremsstellung;Bremse aus', 'P;x', 'G;')).toEqual([{ brake: 'off' }, { brake: 'G' }]);
});

test('a cross is a brake that is off only beside P or G, and a design is no position', async () => {
  expect(await factsOf('Bremse', 'P', 'X')).toEqual([{ brake: 'P' }, { brake: 'off' }]);
  expect(await factsOf('Bremse', 'x', 'x')).toEqual([{}, {}]);
  expect(await factsOf('Bremse', 'KE-GP', 'KE-GP-A')).toEqual([{}, {}]);
});

test('a word that is not known for a brake is pointed out', async () => {
  const { warnings } = await accepted(['wagon;to;brake', `${A};Ulm;P`, `${B};Ulm;sticks`]);
  expect(warnings).toEqual([expect.stringContaining('"sticks" is not P, G or off')]);
});

test.each([
  ['<BrakeType>0</BrakeType>', 'G'],
  ['<BrakeType>1</BrakeType>', 'P'],
  ['<BrakeType>2</BrakeType>', 'off'],
  ['<BrakeType>X</BrakeType>', 'off'],
  ['<BrakeType>11</BrakeType>', 'P'],
  ['<BrakeType>1</BrakeType><AirBrakeType>0</AirBrakeType>', 'off'],
  ['<BrakeType>1</BrakeType><RestrictionsDueToLoadOrDamage>31</RestrictionsDueToLoadOrDamage>', 'off'],
])('TAF TSI: %s is %s', async (elements, brake) => {
  const { cars } = await accepted(
    `<TrainCompositionMessage><BrakeType>0</BrakeType><WagonData><WagonNumberFreight>${A}</WagonNumberFreight>${elements}
    <BrakeWeight>58</BrakeWeight><WagonMaxSpeed>090</WagonMaxSpeed><WagonWeightEmpty>22150</WagonWeightEmpty>
    </WagonData></TrainCompositionMessage>`,
  );
  expect(cars).toMatchObject([{ brake, brakedT: 58, maxKmh: 90, tareT: 22.15 }]);
});
