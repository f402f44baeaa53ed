import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { openService } from '../../src-main/service/service.ts';
import { deskWith, openDesk, tempDir } from '../service/support/desk.ts';
import { openInOtherProcess } from '../service/support/other-process.ts';

const TRAIN = 'EACAFBCBDCE';

function giveWorkers(fault) {
  vi.stubEnv('NODE_OPTIONS', `--import=${new URL('fault.ts', import.meta.url)}`);
  vi.stubEnv('WORKER_FAULT', fault);
}

/** A desk whose workers have a fault, and the promise of the first plan that they send. */
async function faultyDesk(fault) {
  const desk = await deskWith(4, TRAIN);
  giveWorkers(fault);
  const progress = new Promise((resolve) =>
    desk.service.listen(({ type }) => type === 'progress' && resolve()),
  );
  return { ...desk, progress };
}

afterEach(() => {
  vi.unstubAllEnvs();
  vi.useRealTimers();
});

test.each([
  ['dies', 'ended unexpectedly'],
  ['runs out of memory', 'may have run out of memory'],
  ['hangs', 'did not answer in time'],
])('if the worker %s, its best plan is kept and the next request works', async (fault, told) => {
  const { plan, progress, service } = await faultyDesk(fault);
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] });
  const planning = plan([1]);
  await progress;
  if (fault === 'hangs') vi.advanceTimersByTime(30_000);
  const { revisions, interrupted } = await planning;
  expect(revisions).toMatchObject([{ number: 1 }]);
  expect(interrupted.en).toContain(told);
  expect(readFileSync(service.log.file, 'utf8')).toContain('ERROR Planning was interrupted');

  vi.unstubAllEnvs();
  const next = await plan([1]);
  expect(next.revisions).toMatchObject([{ number: 2, optimal: true }]);
  expect(next.interrupted).toBeUndefined();
});

test('a worker that cannot start leaves the train unplanned, and says so', async () => {
  const { call, plan } = await faultyDesk('cannot start');
  const { revisions, unplanned, interrupted } = await plan([1]);
  expect(revisions).toEqual([]);
  expect(unplanned).toMatchObject([{ name: 'T1', shortage: { impossible: false } }]);
  expect(interrupted.en).toContain('ended unexpectedly');
  await expect(call('yards.read', { file: { name: 'a.csv', base64: '' } })).rejects.toThrow(/^worker: /);
});

test('a worker that neither starts nor ends does not keep the app from closing', async () => {
  const nothing = () => undefined;
  const startWorker = () => ({ send: nothing, onMessage: nothing, onExit: nothing, kill: nothing });
  const service = openService({ dataDir: tempDir(), startWorker });
  const reading = service.call('yards.read', { file: { name: 'a.csv', base64: '' } });
  await service.call('database.status', undefined);
  await service.close();
  expect(await reading).toMatchObject({ ok: false, kind: 'worker' });
});

test('a long search holds up neither the store nor a file, and cancelling keeps its best', async () => {
  const { call, progress, states } = await faultyDesk('hangs');
  await call('settings.save', { timeLimitS: 600 });
  const planning = call('plans.make', { run: 'long', jobs: [[1]] });
  await progress;
  expect(await states()).toEqual(['expected']);
  const file = { name: 'a.csv', base64: btoa('wagon,destination\nW1,A') };
  expect((await call('trains.read', { file })).trains).toHaveLength(1);
  await call('plans.cancel', { run: 'long' });
  expect(await planning).toMatchObject({ revisions: [{ number: 1 }], interrupted: { en: 'Cancelled.' } });
});

test('closing during a search keeps its best', async () => {
  const { plan, progress, service, dataDir } = await faultyDesk('hangs');
  plan([1]);
  await progress;
  await service.close();
  vi.unstubAllEnvs();
  expect(await openDesk(dataDir).states()).toEqual(['planned']);
});

test('a busy worker does not outlive a parent that is killed', async () => {
  const desk = await deskWith(4, TRAIN);
  await desk.service.close();
  const server = createServer().listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');
  giveWorkers('hangs');
  vi.stubEnv('LIFELINE_PORT', server.address().port);

  const parent = openInOtherProcess(desk.dataDir);
  parent.plan([1]);
  const lifeline = await new Promise((resolve) =>
    server.on('connection', (socket) => socket.on('error', () => {}).once('data', () => resolve(socket))),
  );
  const ended = new Promise((resolve) => lifeline.on('close', () => resolve('ended')));
  await parent.kill();
  expect(await ended).toBe('ended');
});
