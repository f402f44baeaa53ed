import { inEachLanguage, type Text } from '../../../model/text.ts';
import { formatLength, type LengthUnit } from '../../../model/units.ts';
import { type Yard, yardSchema } from '../../../model/yard.ts';
import { type Bar, barsFor } from '../../../rules/separation.ts';
import { type CheckedJob, checkYard, takeIn } from '../../intake.ts';
import { largest, range, sum } from '../../numbers.ts';
import type { PlanRequest } from '../../request.ts';
import { chainsAlong, type Formation, Formations } from './formation.ts';
import { isBegunTrain, type JobRails, railsFor } from './rails.ts';
import { HUMP } from './units.ts';

/** All that a search varies. The decoder turns it into a plan. */
export interface Encoding {
  /** The chains from the front of the train. */
  order: number[];
  /** For each unit, how many routes that it could take are let pass. */
  waits: number[];
  /** The order in which rails are begun; as they are listed if left out. */
  rails?: number[];
}

/** One pass on endless rails. Real rails can only do worse. */
export interface OnePass {
  /** The best order of chains found, and its rails. */
  order: number[];
  rails: number;
  lowerBound: number;
  /** The solver's bound, which knows destinations only. */
  solverBound: number;
  /** More work for the solver may yet close the gap. */
  isOpen: boolean;
}

/** One outbound train to be built: its cars, its rails, and what is known to hold on any rails. */
export interface Problem extends CheckedJob, JobRails {
  yard: Yard;
  lengthUnit: LengthUnit;
  formations: Formations;
  bars: Bar[];
  /** How many of `starts` are rails of the yard. */
  railsAtStart: number;
  /** Of all its cars, and of those that are set aside. */
  metres: number;
  asideMetres: number;
  /** Of the longest unit at the hump. */
  longestUnit: number;
  /** The least sets of starting rails found whose pulling leaves the others fit to be coupled. */
  toPull: number[][];
  /** No plan has fewer pulls. */
  leastPulls: number;
  /** Only where all cars are at the hump. */
  onePass?: OnePass;
  /** The fewest clashes found for any order of the train, whether that is proven, and how it was reached. */
  separation: { clashes: number; isProven: boolean; encoding?: Encoding };
}

function pullsAtStart({ starts }: JobRails, formations: Formations): Pick<Problem, 'toPull' | 'leastPulls'> {
  const fullestFirst = range(starts.length).sort((a, b) => starts[b].metres - starts[a].metres);
  const sound = fullestFirst.filter((rail) => formations.keeping([rail]));
  function pulledIfKeeping(candidates: number[]): number[] {
    const kept: number[] = [];
    for (const rail of candidates) if (formations.keeping([...kept, rail])) kept.push(rail);
    return range(starts.length).filter((rail) => !kept.includes(rail));
  }
  const pulled = pulledIfKeeping(sound);
  const avoidable = pulled.filter((rail) => sound.includes(rail));
  return {
    toPull: [pulled, ...avoidable.map((rail) => pulledIfKeeping([rail, ...sound]))],
    leastPulls:
      formations.blocked.length > 0 ? Infinity : starts.length - sound.length + Math.min(1, avoidable.length),
  };
}

/** One problem a job. Throws a `Refusal` for bad input. */
export function problemsOf(request: PlanRequest): Problem[] {
  const { yard = yardSchema.parse({ rails: [] }), lengthUnit = 'm' } = request;
  checkYard(yard);
  const jobs = request.jobs.map((job) => takeIn(job, yard));
  return railsFor(request, yard, jobs).map((rails, index) => {
    const job = jobs[index];
    const formations = new Formations(job, rails.starts, yard.collectFrom);
    const { units } = formations.base;
    return {
      ...job,
      ...rails,
      ...pullsAtStart(rails, formations),
      yard,
      lengthUnit,
      formations,
      bars: barsFor(job.cars, yard.separations),
      railsAtStart: rails.starts.filter((rail) => !isBegunTrain(rail)).length,
      metres: sum(units.map(({ metres }) => metres)),
      asideMetres: sum(units.map(({ metres, aside }) => (aside ? metres : 0))),
      longestUnit: largest(units.map(({ metres, source }) => (source === HUMP ? metres : 0))),
      separation: { clashes: 0, isProven: false },
    };
  });
}

/** Where a search may begin. */
export function firstEncodings(problem: Problem, formation: Formation): Encoding[] {
  const { onePass, resume, separation, formations } = problem;
  const order = onePass?.order ?? chainsAlong(formation, resume?.intended ?? []);
  const usual = { order, waits: formation.units.map(() => 0) };
  return separation.encoding && formation === formations.base ? [usual, separation.encoding] : [usual];
}

export const lengthText = ({ lengthUnit }: Problem, metres: number): Text =>
  inEachLanguage((language) => formatLength(metres, lengthUnit, language));
