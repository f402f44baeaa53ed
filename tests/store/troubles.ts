/**
 * What schema 1 allowed and a standing does not, a yard for each. This file made samples/schema-1-troubles.db, in a
 * checkout of commit 51c67d0: `node tests/store/troubles.ts FOLDER`.
 */
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { clientOf, trainOf, yardOf } from '../service/support/client.ts';

const service = openService({ dataDir: process.argv[2], startWorker: forkWorker });
const { call, plan, start, resume, editTrain } = clientOf(service);

/** Trains of ABAB, three hours apart. Each cut is one wagon: A to rail 1, the first B to rail 2. */
async function yardWith(name, ...trainNames) {
  const { id: yardId } = await call('yards.add', { yard: { ...yardOf(4), name, cutLimit: { cars: 1 } } });
  const trains = trainNames.map((train, index) =>
    trainOf(train, 'ABAB', { arrival: `2026-03-09T0${3 * index}:00`, order: { front: ['A', 'B'] } }),
  );
  return { yardId, ...(await call('trains.add', { yardId, trains })) };
}

async function finish({ id, done, tasks }) {
  await call('plans.release', { id });
  await call('plans.tick', { id, from: done, to: tasks });
}

const setAside = async (trainId) =>
  finish((await resume((await start(trainId, 1)).id, 1, { kind: 'defective', car: 3 })).revisions[0]);

const troubles = {
  async overrun({ ids }) {
    await start(ids[0], 2);
    await start(ids[1], 1);
  },
  defective: ({ ids }) => setAside(ids[0]),
  async 'defective, and sorted over'({ ids }) {
    await setAside(ids[0]);
    await editTrain(ids[1], (train) => (train.cars = trainOf('Y', 'ABCDABCDABCD').cars));
    const { revisions } = await call('plans.make', { run: 'all rails', jobs: [[ids[1]]], rails: 4 });
    await finish(revisions[0]);
  },
  async deleted({ ids }) {
    await start(ids[0], 2);
    await call('trains.delete', { id: ids[0], version: 1 });
  },
  async renamed({ ids, yardId }) {
    await start(ids[0], 2);
    const { version, yard } = (await call('yards.list')).find(({ id }) => id === yardId);
    yard.rails[0].name = 'North';
    await call('yards.save', { id: yardId, version, yard });
  },
  async corrected({ ids }) {
    await start(ids[0], 2);
    await editTrain(ids[0], ({ cars }) =>
      cars.splice(1, 3, cars[3], { id: 'added', destination: 'A' }, cars[2]),
    );
  },
  async stray({ ids }) {
    await resume((await start(ids[0], 1)).id, 1, { kind: 'wrong-rail', task: 1, rail: '4' });
  },
  async 'joint, one deleted'({ ids }) {
    const [{ id }] = (await plan(ids)).revisions;
    await call('plans.release', { id });
    await call('plans.tick', { id, from: 0, to: 2 });
    await call('trains.delete', { id: ids[0], version: 1 });
    await resume(id, 2);
  },
  async twins({ ids }) {
    await editTrain(ids[1], (train) =>
      Object.assign(train, { cars: trainOf('X', 'ABAB').cars, arrival: undefined }),
    );
    await start(ids[0], 1);
    await start(ids[1], 1);
  },
  coupling: ({ ids }) => start(ids[0], 5),
  finished: async ({ ids }) => finish(await start(ids[0])),
  async explosives({ ids, yardId }) {
    const { version, yard } = (await call('yards.list')).find(({ id }) => id === yardId);
    yard.separations = [{ labels: ['1'], from: ['3'], metres: 18 }];
    await call('yards.save', { id: yardId, version, yard });
    await editTrain(ids[0], (train) => {
      train.cars = ['1.1D', '3'].map((label) => ({
        id: `W${label}`,
        destination: 'A',
        dangerLabels: [label],
      }));
    });
    await start(ids[0]);
  },
  async 'unknown wagons'({ ids, yardId }) {
    const { version, yard } = (await call('yards.list')).find(({ id }) => id === yardId);
    for (const rail of yard.rails) Object.assign(rail, { lengthM: 500, occupiedM: 100 });
    await call('yards.save', { id: yardId, version, yard });
    await start(ids[0]);
  },
};

for (const [name, trouble] of Object.entries(troubles)) await trouble(await yardWith(name, 'X', 'Y'));
await service.close();
