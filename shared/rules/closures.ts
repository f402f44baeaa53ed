/** A yard's closures of the hump and of rails, as one list. */
import { type ClosedSpan, closedSpans, type Closure } from '../model/closure.ts';
import { Refusal } from '../model/refusal.ts';
import type { Hold, Time } from '../model/time.ts';
import type { Yard } from '../model/yard.ts';
import { after, minutesBetween } from '../model/zone.ts';

export const closuresOf = ({ humpClosed = [], railsClosed = [] }: Yard): Closure[] => [
  ...humpClosed,
  ...railsClosed,
];

/** The fields of a yard that has these closures. */
export function withClosures(closures: Closure[]): Pick<Yard, 'humpClosed' | 'railsClosed'> {
  const ofHump = closures.filter(({ rail }) => rail === undefined);
  const ofRails = closures.flatMap(({ rail, ...closure }) =>
    rail === undefined ? [] : { ...closure, rail },
  );
  return {
    humpClosed: ofHump.length > 0 ? ofHump : undefined,
    railsClosed: ofRails.length > 0 ? ofRails : undefined,
  };
}

/** A closure that could never apply would let crews onto a rail that is meant to be closed. */
export function checkRailClosures(yard: Yard): void {
  const { name, rails, railsClosed = [] } = yard;
  for (const { rail, from, until } of railsClosed) {
    if (!rails.some((own) => own.name === rail))
      throw new Refusal('input', {
        en: `Yard ${name} has a closure for rail ${rail}, but no rail of that name. Correct railsClosed.`,
        de: `Bahnhof ${name} hat eine Sperrzeit für Gleis ${rail}, aber kein Gleis dieses Namens. Berichtigen Sie railsClosed.`,
      });
    if (minutesBetween(from, until, yard) < 0)
      throw new Refusal('input', {
        en: `A closure of rail ${rail} in yard ${name} ends before it begins. Correct one of its times.`,
        de: `Eine Sperrzeit von Gleis ${rail} in Bahnhof ${name} endet vor ihrem Beginn. Berichtigen Sie eine ihrer Zeiten.`,
      });
  }
}

export const closedDuring = (yard: Yard, during: Hold): ClosedSpan[] =>
  closedSpans(closuresOf(yard), during, yard);

/** For a planner that knows nothing of times: a rail that is closed for part of `during` is closed for all of it. */
export function yardDuring(yard: Yard, during: Hold): Yard {
  const closed = new Set(closedSpans(yard.railsClosed, during, yard).map(({ closure }) => closure.rail));
  if (closed.size === 0) return yard;
  return {
    ...yard,
    rails: yard.rails.map((rail) => (closed.has(rail.name) ? { ...rail, closed: true } : rail)),
  };
}

export const yardAt = (yard: Yard, time: Time): Yard =>
  yardDuring(yard, { from: time, until: after(time, 1, yard) });

/** For the planner of single trains: the rails that closures take in the two days from `from` on, and when. */
export const heldByClosures = (yard: Yard, from: Time): { rails: string[]; hold: Hold }[] =>
  closedSpans(yard.railsClosed, { from, until: after(from, 48 * 60, yard) }, yard).map(
    ({ closure: { rail = '' }, ...hold }) => ({ rails: [rail], hold }),
  );
