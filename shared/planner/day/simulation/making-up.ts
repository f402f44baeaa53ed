/** What a departure takes. It goes by what stands on the rails, so the train is right whatever was intended. */
import { SLACK_M } from '../../../rules/rails.ts';
import { append, type Gaps, noGaps } from '../../../rules/separation.ts';
import { carsOf, NONE } from '../problem/problem.ts';
import type { MadeUp, Segment } from './outcome.ts';
import type { Rails } from './rails.ts';

/** The settled units of a departure at the end from which it collects, on each rail that is free. */
function segmentsOf(rails: Rails, departure: number, from: number): Segment[] {
  const { isFarEnd } = rails.problem;
  const [ends, next] = isFarEnd ? [rails.first, rails.behind] : [rails.last, rails.ahead];
  const segments: Segment[] = [];
  for (let rail = 0; rail < ends.length; rail++) {
    let units: number[] | undefined;
    for (let unit = ends[rail]; unit !== NONE && rails.busyUntil[rail] <= from; unit = next[unit]) {
      if (rails.departure[rails.block[unit]] !== departure || !rails.isSettled[unit]) break;
      (units ??= []).push(unit);
    }
    if (units) segments.push({ rail, units });
  }
  return segments;
}

/** How many units belong at an end of the train and are not there. */
export function countAstray(rails: Rails, segments: Segment[]): number {
  const { blocks, isFarEnd } = rails.problem;
  const ends = segments.flatMap(({ units }) => units.map((unit) => blocks[rails.block[unit]].end));
  const [leading, trailing] = isFarEnd ? ['front', 'rear'] : ['rear', 'front'];
  const first = ends.findIndex((end) => end !== leading);
  const last = ends.findLastIndex((end) => end !== trailing);
  return ends.filter((end, at) =>
    end === leading ? first >= 0 && at > first : end === trailing && at < last,
  ).length;
}

export function countDrawUps({ problem, behind }: Rails, segments: Segment[]): number {
  let count = 0;
  for (const { units } of segments) if (problem.isFarEnd && behind[units[units.length - 1]] !== NONE) count++;
  return count;
}

/** Couples the segments in the order of the train, each as far as the limits and the separations allow. */
function coupled(rails: Rails, index: number, waiting: Segment[]): Pick<MadeUp, 'segments' | 'tooClose'> {
  const { problem, timing, block } = rails;
  const { rank } = timing;
  const { isFarEnd, blocks, units, bars } = problem;
  const departure = problem.departures[index];
  // From the hump end a train is built from its rear, so everything is mirrored.
  const begins = (unit: number): number => (isFarEnd ? rank[block[unit]] : -rank[blocks[block[unit]].endsIn]);
  const ends = (unit: number): number => (isFarEnd ? rank[blocks[block[unit]].endsIn] : -rank[block[unit]]);
  const endOf = ({ units }: Segment): number => ends(units[units.length - 1]);
  const turnOf = ({ units: [unit] }: Segment): number =>
    timing.stayOf(unit, rails.stays[unit] - 1)?.turn ?? 0;
  const extend = (gaps: Gaps, cars: number[]): ReturnType<typeof append> =>
    append(bars, gaps, carsOf(problem, isFarEnd ? cars : cars.toReversed()));

  waiting.sort(
    (a, b) => begins(a.units[0]) - begins(b.units[0]) || endOf(a) - endOf(b) || turnOf(a) - turnOf(b),
  );
  const segments: Segment[] = [];
  const tooClose: number[] = [];
  let gaps = bars.length > 0 ? extend(noGaps(bars), departure.coupled).gaps : [];
  let { metres, tonnes, axles } = departure;
  let place = -Infinity;
  const isSafeNext = (segment: Segment): boolean =>
    endOf(segment) === endOf(waiting[0]) && extend(gaps, units[segment.units[0]].cars).clashes === 0;

  while (waiting.length > 0) {
    // Of the segments of one block, any may come first.
    const [segment] = waiting.splice(bars.length === 0 ? 0 : Math.max(0, waiting.findIndex(isSafeNext)), 1);
    let taken = 0;
    for (const unit of segment.units) {
      const own = units[unit];
      if (begins(unit) < place || ends(unit) < begins(unit)) break;
      if (own.metres > metres + SLACK_M || own.tonnes > tonnes + SLACK_M || own.axles > axles) break;
      if (bars.length > 0) {
        const longer = extend(gaps, own.cars);
        if (longer.clashes > 0) {
          tooClose.push(...segment.units.slice(taken));
          break;
        }
        gaps = longer.gaps;
      }
      metres -= own.metres;
      tonnes -= own.tonnes;
      axles -= own.axles;
      place = ends(unit);
      taken++;
    }
    if (taken > 0)
      segments.push(
        taken < segment.units.length ? { ...segment, units: segment.units.slice(0, taken) } : segment,
      );
  }
  return { segments, tooClose };
}

/** A rail that closes meanwhile is left out, and so are those with the fewest cars if there is no time for all. */
export function makingUp(rails: Rails, departure: number, from: number, hasEngine: boolean): MadeUp {
  const { clock, departures } = rails.problem;
  let ready = hasEngine ? segmentsOf(rails, departure, from) : [];
  for (let lacksEngine = !hasEngine; ;) {
    const { segments, tooClose } = coupled(rails, departure, [...ready]);
    const until = from + clock.makingUp(segments.length, countDrawUps(rails, segments));
    let dropped = segments.find(({ rail }) => clock.railOpensAt(rail, from, until) > from);
    if (!dropped && segments.length > 0 && until > departures[departure].endBy) {
      dropped = segments.reduce((a, b) => (b.units.length <= a.units.length ? b : a));
      lacksEngine = true;
    }
    if (!dropped) return { from, until, departure, segments, tooClose, lacksEngine };
    ready = ready.filter(({ rail }) => rail !== dropped.rail);
  }
}
