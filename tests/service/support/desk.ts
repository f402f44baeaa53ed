import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { openService } from '../../../src-main/service/service.ts';
import { forkWorker } from '../../../src-main/solving/fork.ts';
import { clientOf, trainOf, yardOf } from './client.ts';
import { reusedWorker } from './reused-worker.ts';

export function tempDir() {
  const dir = mkdtempSync(join(tmpdir(), 'shuntplan-'));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}

/** A real service on a real database, closed when the test ends. */
export function openDesk(dataDir = tempDir(), clock?) {
  // A worker is given its fault as it starts.
  const startWorker = () => (process.env.WORKER_FAULT ? forkWorker() : reusedWorker());
  const service = openService({ dataDir, startWorker, clock });
  const events = [];
  service.listen((event) => events.push(event));
  onTestFinished(() => service.close());
  return { ...clientOf(service), service, events, dataDir, file: join(dataDir, 'shuntplan.db') };
}

/** Yard 1 with so many rails, and trains 1, 2, … with a car for each letter of their pattern. */
export async function deskWith(rails, ...patterns) {
  const desk = openDesk();
  await desk.call('yards.add', { yard: yardOf(rails) });
  const trains = patterns.map((pattern, index) => trainOf(`T${index + 1}`, pattern));
  if (trains.length > 0) await desk.call('trains.add', { yardId: 1, trains });
  return desk;
}

/**
 * The same, but each cut is one wagon and the destinations are in the order of their letters. So of `ABAB` the first
 * and third wagon go to one rail and the second to another, whatever else the planner decides.
 */
export async function orderlyDesk(rails, ...patterns) {
  const desk = openDesk();
  await desk.call('yards.add', { yard: { ...yardOf(rails), cutLimit: { cars: 1 } } });
  const order = { front: [...'ABCD'] };
  const trains = patterns.map((pattern, index) => trainOf(`T${index + 1}`, pattern, { order }));
  if (trains.length > 0) await desk.call('trains.add', { yardId: 1, trains });
  return desk;
}
