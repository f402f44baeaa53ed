/** The standing of a database of schema 1. troubles.ts says what was done in each of its yards. */
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { clientOf } from '../service/support/client.ts';
import { expectStandingToFollowFromLog } from './log-replay.ts';

// The yards have nothing to do with each other, so one upgrade serves all tests.
const dataDir = mkdtempSync(join(tmpdir(), 'shuntplan-'));
const file = join(dataDir, 'shuntplan.db');
let service;

beforeAll(() => {
  copyFileSync(join(import.meta.dirname, 'samples', 'schema-1-troubles.db'), file);
  service = openService({ dataDir, startWorker: forkWorker });
});

afterAll(async () => {
  await service.close();
  expectStandingToFollowFromLog(file);
  rmSync(dataDir, { recursive: true });
});

async function yardNamed(name) {
  const { id: yardId } = (await clientOf(service).call('yards.list')).find(({ yard }) => yard.name === name);
  const client = clientOf(service, yardId);
  const board = await client.call('board.get', { yardId, day: '2026-03-09' });
  const [x, y] = ['X', 'Y'].map((train) => board.find((row) => row.name === train));
  return {
    ...client,
    x: x?.revision,
    y: y?.revision,
    unchecked: async () =>
      (await client.call('standing.get', { yardId })).unchecked.map(({ rail }) => rail).sort(),
    planY: async () => (await client.plan([y.id])).revisions[0],
    goOn: async ({ id, done }) => client.finish((await client.resume(id, done)).revisions[0].id),
  };
}

const Y = { 'arrival Y': ['YW1', 'YW2', 'YW3', 'YW4'] };

test('two trains on one rail are stopped until it is checked', async () => {
  const { call, x, y, unchecked, correct, resume, goOn, standing } = await yardNamed('overrun');
  expect(await unchecked()).toEqual(['1']);
  await expect(call('plans.tick', { id: x.id, from: 2, to: 3 })).rejects.toThrow('Rail 1 must be checked');
  expect((await resume(y.id, 1)).unplanned[0].shortage.text.en).toContain('their order is not known');
  await correct({ 1: ['YW1', 'XW1'] });
  expect(await unchecked()).toEqual([]);
  await goOn(y);
  await goOn(x);
  expect(await standing()).toEqual({});
});

test('one wagon on two rails is asked for on both', async () => {
  const { unchecked, correct, standing } = await yardNamed('twins');
  const rails = await unchecked();
  expect(rails).toHaveLength(2);
  await correct({ [rails[0]]: [], [rails[1]]: ['XW1'] });
  expect(Object.keys(await standing()).filter((place) => place.startsWith('rail'))).toEqual([
    `rail ${rails[1]}`,
  ]);
});

test('a defective wagon stands where it was set aside, and no plan uses the rail unchecked', async () => {
  const { standing, unchecked, planY } = await yardNamed('defective');
  expect(await standing()).toEqual({ 'rail 2': ['XW3'], ...Y });
  expect(await unchecked()).toEqual(['2']);
  expect((await planY()).rails).not.toContain('2');
});

test('one whose rail has been sorted over since is put nowhere', async () => {
  const { standing, unchecked } = await yardNamed('defective, and sorted over');
  expect([await standing(), await unchecked()]).toEqual([{}, ['2']]);
});

test('a deleted train leaves its wagons, to be checked', async () => {
  const { standing, unchecked } = await yardNamed('deleted');
  expect(await standing()).toEqual({ 'rail 1': ['XW1'], 'rail 2': ['XW2'], ...Y });
  expect(await unchecked()).toEqual(['1', '2']);
});

test('wagons on a rail that was renamed are not guessed onto the new name', async () => {
  const { x, standing, unchecked, correct, goOn } = await yardNamed('renamed');
  expect(await standing()).not.toHaveProperty('rail North');
  expect(await unchecked()).toEqual(['1', 'North']);
  await correct({ North: ['XW1'] });
  expect(await unchecked()).toEqual([]);
  await goOn(x);
  expect(await standing()).toEqual(Y);
});

test('a list that was corrected during sorting says who is still to come', async () => {
  const { x, standing, goOn } = await yardNamed('corrected');
  expect(await standing()).toEqual({
    'rail 1': ['XW1'],
    'rail 2': ['XW2'],
    'arrival X': ['XW4', 'added', 'XW3'],
    ...Y,
  });
  await goOn(x);
  expect(await standing()).toEqual(Y);
});

test('an incident can still be taken back, and then the ticks before it', async () => {
  const { call, x, standing } = await yardNamed('stray');
  expect(await standing()).toMatchObject({ 'rail 1': ['XW1'], 'rail 4': ['XW2'] });
  const { id } = await call('plans.withdrawIncident', { id: x.id });
  await call('plans.tick', { id, from: 1, to: 0 });
  expect(await standing()).toEqual({ 'arrival X': ['XW1', 'XW2', 'XW3', 'XW4'], ...Y });
});

test('a joint job goes on without the wagons that its deleted train was yet to bring', async () => {
  const { y, standing, goOn } = await yardNamed('joint, one deleted');
  expect(await standing()).toEqual({ 'rail 1': ['XW1'], 'rail 2': ['XW2'], ...Y });
  await goOn(y);
  expect(await standing()).toEqual({});
});

test('a train that is half coupled is finished by its old plan', async () => {
  const { x, standing, finish } = await yardNamed('coupling');
  expect(await standing()).toEqual({ 'departure X': ['XW1', 'XW3', 'XW4'], 'rail 2': ['XW2'], ...Y });
  await finish(x.id);
  expect(await standing()).toEqual(Y);
});

test('a train that had left can be unticked, unless its rails are in use', async () => {
  const { call, x, standing, correct } = await yardNamed('finished');
  const untick = () => call('plans.tick', { id: x.id, from: x.tasks, to: 2 });
  await correct({ 2: ['stranger'] });
  await expect(untick()).rejects.toThrow('the wagons on rail 2 have changed');
  await correct({ 2: [] });
  await untick();
  expect(await standing()).toEqual({
    'rail 1': ['XW1'],
    'rail 2': ['XW2'],
    'arrival X': ['XW3', 'XW4'],
    ...Y,
  });
});

test.each([
  ['unknown wagons', "Unknown wagons are in the engine's way"],
  ['explosives', 'W1.1D'],
])('a plan that breaks a newer rule on %s opens, and is stopped', async (name, reason) => {
  const { call, x } = await yardNamed(name);
  const { stopped, breaksRules } = await call('plans.get', { id: x.id });
  expect([stopped.en, breaksRules]).toEqual([expect.stringContaining(reason), undefined]);
});
