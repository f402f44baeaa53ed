import { spawnSync } from 'node:child_process';
import { existsSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { yardSchema } from '../../shared/model/yard.ts';
import { exportConsist, exportMessage, exportStanding } from '../../src-main/exports/export.ts';
import { readManifest } from '../../src-main/manifests/read.ts';
import { readStanding } from '../../src-main/manifests/read-standing.ts';
import { scratch } from '../hosts/support.ts';
import { pending, said, uic } from '../manifests/support.ts';

const folder = scratch();
const usual = { lengthM: 15.74, grossT: 78.4, tareT: 22.15, axles: 4, loaded: true, brakedT: 58, brake: 'P' };
/** Only what a message can hold. */
const CARS = [
  { restrictions: ['no-hump', 'front'], maxKmh: 100 },
  { group: '1', brake: 'G', maxKmh: 120 },
  { group: '1', brake: 'off', brakedT: 0 },
  { group: '1', grossT: 22.15, loaded: false },
  { dangerLabels: ['3'], unNumbers: ['1203'], restrictions: ['care'] },
  { dangerLabels: ['3', '2.3', '5.1', '8'], unNumbers: ['1203', '1017'] },
  { dangerLabels: ['6.1', '3'], unNumbers: ['1092'] },
  { dangerLabels: ['LQ'] },
  { dangerLabels: ['2'] },
  { remark: 'Hazardous' },
  { remark: 'TAF TSI 18: must not pass active retarders / darf keine wirkenden Gleisbremsen befahren' },
  { remark: 'TAF TSI 98: livestock / lebende Tiere', restrictions: ['set-down', 'rear', 'special-care'] },
].map((facts, index) => ({ id: uic(`318053770${10 + index}`), ...usual, ...facts }));
const codes = { company: '2180', infrastructureManager: '0080', location: 'DE14421' };
const consist = {
  yard: yardSchema.parse({ rails: [], codes, timeZone: 'Europe/Berlin' }),
  departure: {
    name: '52000/09',
    run: { line: '52 000', day: '2026-03-09' },
    departure: '2026-03-09T23:40',
    destinations: [],
    engineM: 18.9,
    engineT: 84,
    minBrakePercent: 65,
    destinationCode: 'AT01234',
  },
  cars: CARS,
};
const ENVELOPE = { id: 'one', sentAt: '2026-03-09T22:00:00.000Z' };
const textOf = ({ bytes }) => new TextDecoder().decode(bytes);
const named = (name) => ({ ...consist, departure: { ...consist.departure, name, run: undefined } });

describe('a TAF TSI message', () => {
  test("is another yard's arrival, with all that it can hold", async () => {
    const reading = await readManifest(exportMessage(consist, ENVELOPE));
    expect(said(reading, 'error')).toEqual([]);
    expect(reading.trains).toEqual([{ name: '52000', cars: CARS }]);
  });

  test('has the totals with the engine, rounded to the safe side', () => {
    const xml = textOf(exportMessage(consist, ENVELOPE)).replace(/\s+</g, '<');
    // 84 + 11 × 78.4 + 22.15 = 968.55 t, and 18.9 + 12 × 15.74 = 207.78 m
    expect(xml).toContain(
      '<TrainWeight>969</TrainWeight><TrainLength>208</TrainLength><TrainMaxSpeed>100</TrainMaxSpeed><BrakeType>1</BrakeType><BrakingRatio>65</BrakingRatio>',
    );
    expect(xml).toContain('<ScheduledTimeAtHandover>2026-03-09T22:40:00.000Z<');
  });

  test('has labels as RID names them, and the shunting label as restrictions', async () => {
    const cars = [{ ...CARS[7], dangerLabels: ['1.1D', '15'], unNumbers: ['81'] }];
    const { trains } = await readManifest(exportMessage({ ...consist, cars }, ENVELOPE));
    expect(trains[0].cars).toMatchObject([
      { dangerLabels: ['1'], unNumbers: ['0081'], restrictions: ['no-hump', 'set-down'] },
    ]);
  });

  test('keeps a name as text', async () => {
    const file = exportMessage(named('../<&a>'), ENVELOPE);
    expect(file.name).toBe('__&a_.xml');
    expect((await readManifest(file)).trains[0].name).toBe('../<&a>');
  });

  test('is refused with all that it lacks', () => {
    const lacking = {
      yard: { ...consist.yard, codes: { company: '2180' } },
      departure: { name: 'Night goods', destinations: [] },
      cars: [
        { ...CARS[0], tareT: undefined },
        { ...CARS[1], id: 'GATX 1', dangerLabels: ['gas'] },
      ],
    };
    expect(() => exportMessage(lacking, ENVELOPE)).toThrow(
      /infrastructure manager.*location code.*destination code.*8 characters.*engine’s length.*engine’s mass.*12 digits for wagon GATX 1; the tare for wagon 31 80 5377 010-\d; a danger label.*GATX 1/,
    );
  });

  // The schema states no licence, so it is not part of the project.
  test.runIf(process.env.SHUNTPLAN_TAF_SCHEMA)('passes the schema', () => {
    for (const one of [consist, named('../<&a>')]) {
      const { status, stderr } = spawnSync(
        'xmllint',
        ['--nonet', '--noout', '--schema', process.env.SHUNTPLAN_TAF_SCHEMA ?? '', '-'],
        { input: exportMessage(one, ENVELOPE).bytes, encoding: 'utf8' },
      );
      expect(status, stderr).toBe(0);
    }
  });
});

const LISTED = CARS.map((car, index) => ({
  ...car,
  destination: ['=1+1', 'Ulm; Hof', '-'][index % 3],
  type: ['@Eanos', '007'][index % 2],
}));

describe.each(['csv', 'xlsx'] as const)('%s', (format) => {
  test("a departure is another yard's arrival", async () => {
    const { trains } = await readManifest(await exportConsist({ ...consist, cars: LISTED }, format));
    expect(trains).toEqual([{ name: '52000/09', cars: LISTED }]);
  });

  test('a standing is a yard check, with its empty rails and without a question', async () => {
    const standing = [
      { rail: 'Total', cars: [] },
      { rail: '1.000', cars: LISTED.slice(0, 5) },
      { rail: '-', cars: [] },
      { rail: '=A1', cars: LISTED.slice(5) },
      { rail: 'Gleis 7', cars: [] },
    ];
    const reading = await readStanding(await exportStanding('Yard', standing, format));
    expect([said(reading, 'error'), pending(reading)]).toEqual([[], []]);
    expect(reading.standing).toEqual(standing);
  });
});

test.each(['day', 'make-up'])(
  '%s writes each departure for `read`, and tells its brakes',
  { timeout: 60_000 },
  (command) => {
    const shuntplan = (...args) => {
      const main = join(import.meta.dirname, '../../src-main/hosts/cli/main.ts');
      const run = spawnSync(process.execPath, [main, ...args, '--json'], { cwd: folder, encoding: 'utf8' });
      expect(run.status, run.stderr).toBe(0);
      return { ...JSON.parse(run.stdout), stderr: run.stderr };
    };
    const cars = [
      { ...usual, id: 'A', destination: 'Aalen', type: 'Eanos', maxKmh: 100 },
      { id: 'B', destination: 'Hof' },
    ];
    const engine = { departure: '2026-03-09T23:40', engineT: 84, engineBrakedT: 100 };
    const situation = {
      ...(command === 'day' && { start: '2026-03-09T18:00' }),
      yard: {
        rails: [{ name: '1' }, { name: '2' }, { name: '3' }],
        blocks: [{ station: 'Aalen', block: 'Ulm' }],
      },
      standing: cars.map((car, at) => ({ rail: String(at + 1), cars: [car] })),
      departures: [
        { ...engine, name: '../up', destinations: ['Ulm'] },
        { ...engine, name: '..?UP', destinations: ['Hof'] },
      ],
    };
    writeFileSync(join(folder, 'in.json'), JSON.stringify(situation));
    const { departures, stderr } = shuntplan(
      command,
      'in.json',
      '--consists',
      `${command}/out`,
      '--time-limit',
      '1',
    );
    // 158 t of 162.4 t
    expect(departures.map(({ brakePercent }) => brakePercent)).toEqual([97, undefined]);
    expect(stderr).toContain('Train ..?UP: No brake percentage: the mass of wagon B is unknown.');
    expect(readdirSync(join(folder, command, 'out')).sort()).toEqual(['_UP (2).csv', '_up.csv']);
    expect(existsSync(join(folder, command, 'up.csv'))).toBe(false);
    expect(
      ['_up', '_UP (2)'].flatMap((name) => shuntplan('read', `${command}/out/${name}.csv`).trains),
    ).toEqual([
      { name: '../up', cars: [cars[0]] },
      { name: '..?UP', cars: [cars[1]] },
    ]);
  },
);
