import { flatSituationSchema } from '../../shared/model/situation.ts';
import { planMakeUp } from '../../shared/planner/flat/plan.ts';
import { Standing } from '../../shared/standing/standing.ts';
import { startOf } from '../../shared/standing/start.ts';

/** Far beyond what the counted work takes, so that a busy machine finds the same plan. */
export const AMPLE_MS = 14_000;

/**
 * A yard of 10 m cars. `rails` has each rail's room in cars and its cars from the far end, a letter for each
 * destination; they are named W1, W2, … in that order. `cars` adds to them by number.
 */
export function yardWith({
  rails,
  lead = 10,
  departures,
  cars = {},
  yard = {},
  railFields = {},
  held = '',
  arrivals,
  ...more
}) {
  let count = 0;
  const row = (letters) =>
    [...letters].map((destination) => ({ id: `W${++count}`, destination, lengthM: 10, ...cars[count] }));
  return flatSituationSchema.parse({
    yard: {
      kind: 'flat',
      rails: rails.map(([room], at) => ({ name: `${at + 1}`, lengthM: 10 * room, ...railFields[at + 1] })),
      leadM: 10 * lead + 15,
      engineM: 15,
      times: { moveSeconds: 1 },
      ...yard,
    },
    standing: rails.map(([, letters = ''], at) => ({ rail: `${at + 1}`, cars: row(letters) })),
    arrivals: arrivals?.map(([arrival, letters], at) => ({
      name: `In${at + 1}`,
      arrival,
      cars: row(letters),
    })),
    lead: row(held),
    ...more,
    departures: departures.map((departure, at) => {
      const { to, ...more } = typeof departure === 'string' ? { to: departure } : departure;
      return { name: `T${at + 1}`, destinations: [...to], ...more };
    }),
  });
}

export const planned = (situation, more = {}) => planMakeUp({ situation, timeLimitMs: AMPLE_MS, ...more });

export function refusalOf(situation, more = {}) {
  try {
    planned(situation, more);
  } catch (error) {
    if (error.kind === 'input' || error.kind === 'no-fit') return error;
    throw error;
  }
  return undefined;
}

export const said = ({ notes }) => notes.map(({ text }) => text.en).join('\n');

/** The cars on each rail that has any, once a plan's steps are made. */
export function endOf(situation, { steps }) {
  const standing = new Standing(startOf(situation).rows);
  for (const step of steps) standing.perform(step, situation.yard);
  return Object.fromEntries(standing.rows.map(({ place, cars }) => [place.name, cars]));
}
