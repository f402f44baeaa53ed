import * as fc from 'fast-check';
import { blocksOf } from '../../shared/model/plan.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { plan } from '../../shared/planner/plan.ts';

/** Long enough never to cut a search short, so that results do not depend on the machine. */
export const NO_HURRY = 600_000;

/** `trainOf('ABA', { 2: { lengthM: 30 } })`: one letter a car, with extras by car number. */
export const trainOf = (destinations, extras = {}, fields = {}) => ({
  name: 'T',
  ...fields,
  cars: [...destinations].map((destination, i) => ({
    id: `${fields.name ?? 'W'}${i + 1}`,
    destination: `${destination}`,
    ...extras[i + 1],
  })),
});

/** Rails 1, 2, … of these lengths, or so many endless ones. */
export const yardOf = (rails, fields = {}) =>
  yardSchema.parse({
    rails: (Array.isArray(rails) ? rails : Array(rails).fill(undefined)).map((rail, i) => ({
      name: `${i + 1}`,
      ...(typeof rail === 'number' ? { lengthM: rail } : rail),
    })),
    ...fields,
  });

export const outcomesFor = (trains, yard, rest = {}) =>
  plan({ yard, jobs: trains.map((train) => ({ trains: [train] })), timeLimitMs: NO_HURRY, ...rest });

export const outcomeOf = (job, yard, rest = {}) =>
  plan({ yard, jobs: [job], timeLimitMs: NO_HURRY, ...rest })[0];

export function planFor(train, yard, job = {}) {
  const outcome = outcomeOf({ trains: [train], ...job }, yard);
  if (!outcome.plan) throw new Error(outcome.shortage.text.en);
  return outcome.plan;
}

export const blockNames = (made) =>
  blocksOf(made)
    .map(({ destination }) => destination)
    .join('');
export const notesOf = (made) => made.notes.map(({ text }) => text.en).join('\n');
export const brokenRules = (made) => made.notes.flatMap(({ broken }) => broken ?? []);

export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 4),
  numRuns: numRuns * Number(process.env.RUNS ?? 1),
});

const sized = (item, minLength, maxLength) => fc.array(item, { minLength, maxLength, size: 'max' });
const sometimes = (value, oneIn) =>
  fc.tuple(fc.nat(oneIn - 1), value).map(([n, v]) => (n === 0 ? v : undefined));
const withoutGaps = (record) => JSON.parse(JSON.stringify(record));

const anyCar = (destinations, restricted) =>
  fc.record({
    destination: fc.constantFrom(...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'.slice(0, destinations)),
    lengthM: fc.constantFrom(9.6, 10, 15.7, 20, 30, undefined),
    ...(restricted && {
      axles: fc.constantFrom(2, 4, 6, undefined),
      loaded: fc.constantFrom(true, false, undefined),
      group: sometimes(fc.constant('g'), 3),
      restrictions: sometimes(fc.constantFrom(['front'], ['rear'], ['no-hump'], ['set-down'], ['care']), 6),
      dangerLabels: sometimes(fc.constantFrom(['1'], ['3']), 4),
    }),
  });

const anyOrder = fc
  .tuple(fc.shuffledSubarray([...'ABCDE']), fc.nat(5))
  .map(([names, split]) => ({ front: names.slice(0, split), rear: names.slice(split) }));

export const anyTrain = ({ cars: [least, most], destinations = 4, restricted = false }) =>
  fc.noBias(
    fc
      .record({
        cars: sized(anyCar(destinations, restricted), least, most),
        ...(restricted && { order: sometimes(anyOrder, 3), humpEnd: fc.constantFrom('front', 'rear') }),
      })
      .map(({ cars, ...rest }) =>
        withoutGaps({ name: 'T', ...rest, cars: cars.map((car, i) => ({ id: `W${i + 1}`, ...car })) }),
      ),
  );

export const anyYard = ({ rails: [least, most], metres: [min, max], restricted = false }) =>
  fc.noBias(
    fc
      .tuple(
        sized(
          fc.record({
            lengthM: fc.integer({ min: min / 5, max: max / 5 }).map((n) => n * 5),
            closed: sometimes(fc.constant(true), 12),
            occupiedM: sometimes(fc.constant(10), 8),
          }),
          least,
          most,
        ),
        fc.record({
          collectFrom: fc.constantFrom('far-end', 'hump-end'),
          ...(restricted && {
            cutLimit: fc.constantFrom(undefined, { cars: 2 }, { axles: 6, emptyAxles: 10 }),
            separations: fc.constantFrom([], [{ labels: ['1'], from: ['3'], metres: 18, axles: 4 }]),
          }),
        }),
      )
      .map(([rails, fields]) => yardOf(withoutGaps(rails), withoutGaps(fields))),
  );
