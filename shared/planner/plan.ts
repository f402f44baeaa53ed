import { type CarNumber, type Cut, type Plan, type Step } from '../model/plan.ts';
import { overlap } from '../model/time.ts';
import { freeLength, type Rail, type Yard, yardSchema } from '../model/yard.ts';
import { solve } from '../solver/solve.ts';
import { checkYard, type Intake, takeIn } from './intake.ts';
import { replay } from './replay/replay.ts';
import type { Outcome, PlanRequest, Reservation } from './request.ts';

function sortByDigits(job: Intake, rails: Rail[], yard: Yard, timeLimitMs: number): Plan | undefined {
  const { cars, standing, order } = job;
  const steps: Step[] = [];
  const loads = new Map(standing.rails.map(({ rail, cars }) => [rail, [...cars]]));
  let hump = standing.hump;
  let fits = true;
  const pass = (railOf: (car: CarNumber) => Rail): void => {
    for (const car of hump) {
      const rail = railOf(car);
      const load = [...(loads.get(rail.name) ?? []), car];
      loads.set(rail.name, load);
      fits &&= load.reduce((sum, n) => sum + cars[n - 1].lengthM, 0) <= freeLength(rail);
      const last = steps.at(-1);
      const { restrictions = [], train } = cars[car - 1];
      const joins = last?.do === 'cut' && last.rail === rail.name && cars[last.cars[0] - 1].train === train;
      const cut: Cut = joins ? last : { do: 'cut', cars: [], rail: rail.name };
      if (!joins) steps.push(cut);
      cut.cars.push(car);
      if (restrictions.includes('no-hump')) cut.handling = 'around-hump';
      else if (restrictions.includes('set-down') || yard.cutLimit) cut.handling ??= 'set-down';
    }
  };
  const fetch = (kind: 'pull' | 'couple', names: string[]): void => {
    hump = [];
    for (const rail of names.filter((name) => loads.get(name)?.length)) {
      steps.push({ do: kind, rail });
      hump.push(...(loads.get(rail)?.splice(0) ?? []));
    }
  };
  if (rails.length === 0 || cars.some((car) => car.defective)) return undefined;
  if (standing.rails.length > 0) {
    pass((car) => rails[car % rails.length]);
    fetch('pull', [...loads.keys()]);
  }
  const destinations = hump.map((car) => cars[car - 1].destination);
  const solution = solve(destinations, { timeLimitMs });
  const pinned = [...order.front, ...order.rear];
  const blocks = [...order.front, ...new Set(destinations.filter((d) => !pinned.includes(d))), ...order.rear];
  const digitsOf = new Map(
    hump.map((car, i) => [car, pinned.length ? blocks.indexOf(destinations[i]) : solution.railOf[i] - 1]),
  );
  const needed = Math.max(...digitsOf.values()) + 1;
  if (needed > 1 && rails.length < 2) return undefined;
  const names = rails.map(({ name }) => name);
  for (let power = 1; ; power *= rails.length) {
    pass((car) => rails[Math.floor((digitsOf.get(car) ?? 0) / power) % rails.length]);
    if (power * rails.length >= needed) break;
    fetch('pull', names);
  }
  fetch('couple', names);
  if (!fits) return undefined;
  const pulls = steps.filter((step) => step.do === 'pull').length;
  const lowerBound = pulls > 0 ? 1 : solution.lowerBound;
  const numbers = cars.map((_, index) => index + 1);
  const unchecked = { en: 'Restrictions are not kept.', de: 'Einschränkungen sind nicht eingehalten.' };
  const restricted = cars.some((car) => car.group ?? car.restrictions ?? car.dangerLabels);
  const assumed = numbers.filter((car) => cars[car - 1].lengthAssumed && rails[0].lengthM);
  return {
    name: job.name,
    cars,
    steps,
    outbound: hump,
    railsUsed: loads.size,
    lowerBound,
    optimal: pulls === 0 && lowerBound === loads.size,
    cuts: steps.filter((step) => step.do === 'cut').length,
    pulls,
    fewestCuts: false,
    why: { en: `It needs at least ${lowerBound} rails.`, de: `Er braucht mindestens ${lowerBound} Gleise.` },
    notes: [
      ...(restricted ? (['group', 'front', 'rear', 'separation'] as const) : []).map((broken) => ({
        text: unchecked,
        cars: numbers,
        broken,
      })),
      ...(assumed.length
        ? [{ text: { en: 'Lengths are assumed.', de: 'Längen sind angenommen.' }, cars: assumed }]
        : []),
    ],
    humpEnd: job.humpEnd,
    collectFrom: yard.collectFrom,
    ...(job.hold && { hold: job.hold }),
    ...(job.resume && { start: standing }),
  };
}

/** Yields one outcome a job, at once and again whenever they improve. The last is the answer. */
export function* planning(request: PlanRequest): Generator<Outcome[], void> {
  const endless = Array.from({ length: 1000 }, (_, index) => ({ name: String(index + 1) }));
  const yard = request.yard ?? yardSchema.parse({ rails: endless });
  checkYard(yard);
  const held: Reservation[] = [...(request.reserved ?? [])];
  const outcomes = request.jobs.map((asked): Outcome => {
    const job = takeIn(asked, yard);
    const taken = held.filter(({ hold }) => overlap(hold, job.hold)).flatMap(({ rails }) => rails);
    const free = yard.rails.filter(({ name, closed }) => !closed && !taken.includes(name));
    const found = sortByDigits(
      job,
      free.slice(0, job.wantedRails),
      yard,
      request.timeLimitMs / request.jobs.length,
    );
    const text = {
      en: `No plan was found for ${job.name}.`,
      de: `Für ${job.name} wurde kein Plan gefunden.`,
    };
    if (!found) return { shortage: { impossible: false, text } };
    held.push({ rails: found.steps.map(({ rail }) => rail), hold: job.hold });
    return { plan: found };
  });
  replay(request, outcomes);
  yield outcomes;
}

/** The best outcome for each job. */
export function plan(request: PlanRequest): Outcome[] {
  let last: Outcome[] = [];
  for (const outcomes of planning(request)) last = outcomes;
  return last;
}
