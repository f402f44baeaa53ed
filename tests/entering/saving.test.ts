import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { rebased } from '../../src-renderer/grid/rebase.ts';
import { Saver } from '../../src-renderer/grid/saver.ts';

const RAILS = ['1', '2', '3'].map((name) => ({ name, lengthM: 300 }));
const isSound = ({ rails }) => rails.every(({ lengthM }) => lengthM >= 100);

/** A store that refuses a short rail and an old version, and answers only when it is told to. */
function opened() {
  const store = { now: { version: 1, value: { rails: RAILS } }, calls: [], isDown: false };
  let loaded = store.now;
  const save = (value, version) =>
    new Promise((resolve, reject) =>
      store.calls.push(() => {
        if (store.isDown || version !== store.now.version || !isSound(value))
          return reject(new Error('refused'));
        resolve((store.now = { version: version + 1, value: structuredClone(value) }));
      }),
    );
  const saver = new Saver(
    () => loaded,
    save,
    () => undefined,
  );
  async function answer() {
    store.calls.shift()?.();
    for (let turn = 0; turn < 10; turn++) await Promise.resolve();
  }
  async function settle() {
    while (store.calls.length > 0) await answer();
    await saver.settled;
  }
  return { store, saver, answer, settle, reload: () => (loaded = store.now) };
}

const lengths = fc.constantFrom(5, 50, 200, 400, 600);
const edits = fc.oneof(
  fc.record({ do: fc.constant('type'), row: fc.nat(), lengthM: lengths }),
  fc.record({ do: fc.constant('type'), row: fc.nat(), lengthM: lengths }),
  fc.record({ do: fc.constantFrom('add', 'remove', 'move'), row: fc.nat(), lengthM: lengths }),
);
const events = (...kinds) => fc.record({ do: fc.constantFrom(...kinds) });

function edited({ rails }, { do: kind, row, lengthM }, name) {
  const at = row % rails.length;
  if (kind === 'add' || rails.length === 0) return { rails: rails.toSpliced(at || 0, 0, { name, lengthM }) };
  if (kind === 'type') return { rails: rails.with(at, { ...rails[at], lengthM }) };
  return { rails: kind === 'remove' ? rails.toSpliced(at, 1) : [rails[at], ...rails.toSpliced(at, 1)] };
}

test('any edits, refusals and outages end with what is shown being stored, or with a question on leaving', async () => {
  const steps = fc.array(
    fc.oneof(edits, events('answer', 'answer', 'reload', 'down', 'elsewhere', 'retry', 'discard')),
    { maxLength: 25 },
  );
  await fc.assert(
    fc.asyncProperty(steps, async (steps) => {
      const { store, saver, answer, settle, reload } = opened();
      /** What the user has typed and not given up. */
      let meant;
      for (const [at, step] of steps.entries()) {
        const offersChoice = saver.refused && !saver.isSaving;
        if ('row' in step) saver.edit((meant = edited(saver.value, step, `R${at}`)));
        else if (step.do === 'answer') await answer();
        else if (step.do === 'reload') reload();
        else if (step.do === 'down') store.isDown = !store.isDown;
        else if (step.do === 'retry' && offersChoice) saver.overwrite();
        else if (step.do === 'discard' && offersChoice) [meant] = [saver.discard()];
        else if (step.do === 'elsewhere') {
          store.now = {
            version: store.now.version + 1,
            value: { rails: [{ name: `E${at}`, lengthM: 900 }] },
          };
          if (!saver.isSaving && !saver.refused) meant = undefined;
        }
      }
      await settle();
      reload();
      if (meant) expect(saver.value).toEqual(meant);
      if (!saver.refused) expect(store.now.value).toEqual(saver.value);
    }),
    { seed: 26, numRuns: 1000 },
  );
});

test('every good length is stored beside those that are refused, and all are once these are corrected', async () => {
  const typing = fc.record({ do: fc.constant('type'), row: fc.nat(2), lengthM: lengths });
  await fc.assert(
    fc.asyncProperty(fc.array(fc.oneof(typing, events('answer', 'reload'))), async (steps) => {
      const { store, saver, answer, settle, reload } = opened();
      const lastGood = RAILS.map(({ lengthM }) => lengthM);
      for (const step of steps) {
        if (step.do === 'type') saver.edit(edited(saver.value, step));
        else await (step.do === 'answer' ? answer() : reload());
        if (step.lengthM >= 100) lastGood[step.row] = step.lengthM;
      }
      await settle();
      expect(store.now.value.rails.map(({ lengthM }) => lengthM)).toEqual(lastGood);
      expect(saver.refused === undefined).toBe(isSound(saver.value));
    }),
    { seed: 26, numRuns: 500 },
  );
});

test('an edit follows its row, and is left out where that is in doubt', () => {
  const [a, b, c] = RAILS;
  const longer = { ...b, lengthM: 500 };
  expect(rebased([b, c], [longer, c], [a, b, c])).toEqual([a, longer, c]);
  expect(rebased([b, c], [b, c, { name: '4' }], [a, b, c])).toEqual([a, b, c, { name: '4' }]);
  expect(rebased([b, c], [b], [a, b, c])).toEqual([a, b]);
  expect(rebased([a, b, b], [a, b, longer], [a, b])).toEqual([a, b]);
});
