/** What a departure takes. It goes by what stands on the rails, so the train is right whatever was intended. */
import { SLACK_M } from '../../../rules/rails.ts';
import { append, type Gaps, noGaps } from '../../../rules/separation.ts';
import { carsOf, NONE } from '../problem/problem.ts';
import type { Rails } from './rails.ts';

/** The units that one move takes from a rail, in the order of coupling. */
export interface Segment {
  rail: number;
  units: number[];
}

export interface MakingUp {
  segments: Segment[];
  /** Units that were ready, but would have stood too close to dangerous goods. */
  tooClose: number[];
  /** Units that belong at an end of the train and are not there. */
  astray: number;
}

/** The settled units of a departure at the end from which it collects, on each rail that is free. */
function segmentsOf(rails: Rails, departure: number): Segment[] {
  const { isFarEnd, departures } = rails.problem;
  const [ends, next] = isFarEnd ? [rails.first, rails.behind] : [rails.last, rails.ahead];
  const isReady = (unit: number): boolean =>
    unit !== NONE && rails.departure[rails.block[unit]] === departure && rails.segment[unit] !== NONE;
  const segments: Segment[] = [];
  for (let rail = 0; rail < ends.length; rail++) {
    if (!isReady(ends[rail]) || rails.busyUntil[rail] > departures[departure].cutOff) continue;
    const units: number[] = [];
    for (let unit = ends[rail]; isReady(unit); unit = next[unit]) units.push(unit);
    segments.push({ rail, units });
  }
  return segments;
}

function countAstray(rails: Rails, segments: Segment[]): number {
  const { blocks, isFarEnd } = rails.problem;
  const ends = segments.flatMap(({ units }) => units.map((unit) => blocks[rails.block[unit]].end));
  const [leading, trailing] = isFarEnd ? ['front', 'rear'] : ['rear', 'front'];
  const first = ends.findIndex((end) => end !== leading);
  const last = ends.findLastIndex((end) => end !== trailing);
  return ends.filter((end, at) =>
    end === leading ? first >= 0 && at > first : end === trailing && at < last,
  ).length;
}

/** Segments that could come in any order come in that of `coupledAs`. */
export function makingUp(rails: Rails, index: number, coupledAs?: Int32Array): MakingUp {
  const { problem, rank, block } = rails;
  const { isFarEnd, blocks, units, bars } = problem;
  const departure = problem.departures[index];
  // From the hump end a train is built from its rear, so everything is mirrored.
  const begins = (unit: number): number => (isFarEnd ? rank[block[unit]] : -rank[blocks[block[unit]].endsIn]);
  const ends = (unit: number): number => (isFarEnd ? rank[blocks[block[unit]].endsIn] : -rank[block[unit]]);
  const endOf = ({ units }: Segment): number => ends(units[units.length - 1]);
  const turnOf = ({ units }: Segment): number =>
    coupledAs ? Math.max(...units.map((unit) => coupledAs[unit])) : 0;
  const extend = (gaps: Gaps, cars: number[]): ReturnType<typeof append> =>
    append(bars, gaps, carsOf(problem, isFarEnd ? cars : cars.toReversed()));

  const waiting = segmentsOf(rails, index).sort(
    (a, b) => begins(a.units[0]) - begins(b.units[0]) || endOf(a) - endOf(b) || turnOf(a) - turnOf(b),
  );
  const result: MakingUp = { segments: [], tooClose: [], astray: 0 };
  let gaps = bars.length > 0 ? extend(noGaps(bars), departure.coupled).gaps : [];
  let { metres, tonnes } = departure;
  let place = -Infinity;

  while (waiting.length > 0) {
    // Of the segments of one block, any may come first.
    const choice =
      bars.length === 0
        ? 0
        : waiting.findIndex(
            (segment) =>
              endOf(segment) === endOf(waiting[0]) &&
              extend(gaps, units[segment.units[0]].cars).clashes === 0,
          );
    const [segment] = waiting.splice(Math.max(0, choice), 1);
    let taken = 0;
    for (const unit of segment.units) {
      if (begins(unit) < place || ends(unit) < begins(unit)) break;
      if (units[unit].metres > metres + SLACK_M || units[unit].tonnes > tonnes + SLACK_M) break;
      if (bars.length > 0) {
        const longer = extend(gaps, units[unit].cars);
        if (longer.clashes > 0) {
          result.tooClose.push(...segment.units.slice(taken));
          break;
        }
        gaps = longer.gaps;
      }
      metres -= units[unit].metres;
      tonnes -= units[unit].tonnes;
      place = ends(unit);
      taken++;
    }
    segment.units.length = taken;
    if (taken > 0) result.segments.push(segment);
  }
  if (departure.destinations.some((own) => own.some((block) => blocks[block].end))) {
    result.astray = countAstray(rails, result.segments);
  }
  return result;
}
