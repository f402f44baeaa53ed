import { daySchema } from '../../shared/model/situation.ts';
import { fromMinutes, toMinutes } from '../../shared/model/time.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { planDay } from '../../shared/planner/day/plan.ts';
import { seededRandom, shuffled } from '../../shared/search/random.ts';

export const START = '2026-03-02T00:00';
export const at = (minutes: number) => fromMinutes(toMinutes(START) + minutes);
export const times = <T>(count: number, make: (index: number) => T) =>
  Array.from({ length: count }, (_, i) => make(i));

/** A pass takes 10 minutes, and a making-up 20 from the time of departure. */
export const TIMES = { humpMinutes: 10, pullMinutes: 10, coupleMinutes: 20 };

/** `A B:held` is a car for A, and a held one for B. Each is 20 m long. */
export const cars = (prefix: string, list: string, more: Record<number, object> = {}) =>
  list
    .split(' ')
    .map((destination, i) => ({ id: `${prefix}${i + 1}`, destination, lengthM: 20, ...more[i + 1] }));

export const rails = (count: number, lengthM?: number) =>
  times(count, (i) => ({ name: `${i + 1}`, lengthM }));

export const dayOf = ({ yard, ...rest }: { yard: object; [key: string]: unknown }) =>
  daySchema.parse({ start: START, departures: [], yard: { times: TIMES, ...yard }, ...rest });

export const plan = (
  situation: ReturnType<typeof dayOf>,
  released?: Parameters<typeof planDay>[0]['released'],
) => planDay({ situation, released, timeLimitMs: 600_000, tries: 1500 });

/** A small day with anything that the model allows. With `plain`, it has no restrictions, pins or habits. */
export function randomDay(seed: number, plain = false) {
  const random = seededRandom(seed * 7919 + 13);
  const chance = (inHundred: number) => random(100) < inHundred;
  const sometimes = <T>(inHundred: number, value: T) => (chance(inHundred) ? value : undefined);
  const pick = <T>(items: readonly T[]) => items[random(items.length)];
  const odd = plain ? 0 : pick([0, 5, 15]);
  const names = times(2 + random(5), (i) => 'ABCDEF'[i]);
  const railCount = 2 + random(5);
  const departureCount = random(6);
  let count = 0;
  const row = (most: number) => {
    const group = sometimes(odd * 4, `G${count}`);
    return times(1 + random(most), () => ({
      id: `W${++count}`,
      destination: chance(odd / 2) ? undefined : pick(names),
      lengthM: pick([10, 14.5, 20, 26.4, undefined]),
      grossT: pick([20, 45, 80]),
      axles: pick([2, 4]),
      group: sometimes(50, group),
      restrictions: sometimes(odd, [pick(['no-hump', 'set-down', 'front', 'rear'])]),
      dangerLabels: sometimes(odd * 2, [pick(['1', '3'])]),
      defective: sometimes(odd / 2, true),
      held: sometimes(odd / 2, true),
      bookedOn: sometimes(odd, `D${random(departureCount + 1)}`),
      pinnedTo: sometimes(odd / 2, `${1 + random(railCount + 1)}`),
    }));
  };
  const closedFrom = random(300);

  return JSON.parse(
    JSON.stringify(
      dayOf({
        yard: {
          rails: times(railCount, (i) => ({
            name: `${i + 1}`,
            lengthM: sometimes(85, 120 + random(300)),
            closed: sometimes(odd / 2, true),
            purpose: sometimes(odd, pick(['repair', 'repair', 'through'])),
            destinations: sometimes(odd, [pick(names), pick(names)]),
            ...sometimes(odd / 2, { occupiedM: 30, occupiedAt: pick(['far-end', 'hump-end']) }),
          })),
          collectFrom: pick(['far-end', 'far-end', 'hump-end']),
          leadM: sometimes(50, 80 + random(300)),
          engineM: sometimes(30, 15),
          marginM: sometimes(odd, 10),
          arrivalRails: sometimes(30, 2 + random(2)),
          humpClosed: sometimes(30, [{ from: at(closedFrom), until: at(closedFrom + random(90)) }]),
          cutLimit: sometimes(odd * 2, { axles: 6 }),
          separations: odd > 0 ? [RID_SEPARATION] : [],
          times: pick([
            TIMES,
            {},
            {
              readyMinutes: 7.5,
              humpMinutes: 4,
              pullMinutes: 6,
              carSeconds: 25,
              cutOffMinutes: 12.5,
              coupleMinutes: 33.3,
            },
          ]),
        },
        standing: times(railCount, (i) => ({ rail: `${i + 1}`, cars: row(4) })).filter(() => chance(25)),
        lead: sometimes(odd, row(4)),
        arrivals: times(random(5), (i) => ({
          name: `T${i}`,
          arrival: sometimes(90, at(random(330) - 30)),
          humpEnd: sometimes(20, 'rear'),
          cars: row(8),
        })),
        departures: times(departureCount, (i) => ({
          name: `D${i}`,
          departure: sometimes(85, at(10 * random(55))),
          destinations: shuffled(names, random).slice(0, 1 + random(4)),
          anyOrder: sometimes(30, true),
          maxLengthM: sometimes(30, 60 + random(150)),
          maxT: sometimes(20, 150 + random(400)),
          engineM: sometimes(20, 18),
          coupled: sometimes(odd / 2, row(2)),
        })),
      }),
    ),
  ) as ReturnType<typeof dayOf>;
}

/** The same day with engine times, few engines, closed rails, limits of axles and trains whose lists have not come. */
export function withEngineTime(day: ReturnType<typeof dayOf>, seed: number) {
  const random = seededRandom(seed + 1);
  const closedFrom = random(400);
  return daySchema.parse({
    ...day,
    yard: {
      ...day.yard,
      makeUpEngines: [1, 1, 2, undefined][random(4)],
      railsClosed: random(2)
        ? [{ rail: '1', from: at(closedFrom), until: at(closedFrom + random(120)) }]
        : [],
      times: {
        ...day.yard.times,
        cutOffMinutes: 10 * random(7),
        furtherRailMinutes: random(12),
        drawUpMinutes: 2.5,
        engineCutMinutes: random(6),
      },
    },
    departures: day.departures.map((train) => ({
      ...train,
      maxAxles: random(4) ? undefined : 8 + random(20),
    })),
    expected: random(2) ? times(random(4), (i) => ({ name: `E${i}`, arrival: at(random(500)) })) : undefined,
    traffic: random(2) ? [...'ABG'].map((destination) => ({ destination, carsADay: random(40) })) : undefined,
  });
}
