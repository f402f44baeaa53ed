/** Arrival and departure rails at the desk: choosing one, and keeping a second train off it. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Work } from '../../../shared/model/shift.ts';
import type { Text } from '../../../shared/model/text.ts';
import { isForTrains, type Rail } from '../../../shared/model/yard.ts';
import { withTrainRails } from '../../../shared/shift/allotting.ts';
import type { PlannedDeparture } from '../../../shared/shift/board.ts';
import { notFor, taken } from '../../../shared/shift/rail-troubles.ts';
import { type TrainRailPurpose, trainRailsOf } from '../../../shared/shift/train-rails.ts';
import { isBegun, isRemarshalling } from '../../../shared/shift/work.ts';
import { inDeparture } from '../../../shared/standing/standing.ts';
import type { Recorder, Recorders } from '../plans/recorder.ts';
import type { ShiftState } from '../plans/state.ts';

interface Orders {
  work: Work[];
  departures: PlannedDeparture[];
}

function railFor(recorder: Recorder, purpose: TrainRailPurpose, name?: string): string | undefined {
  if (name === undefined) return undefined;
  const rail = recorder.rail(name);
  if (!trainRailsOf(recorder.state.yard, purpose).includes(rail))
    throw new Refusal('input', notFor(rail.name, purpose));
  return rail.name;
}

/** A pin would make it a sorting rail, whatever train stands there or is sent there. */
export function railToPinTo(recorder: Recorder, name: string): Rail {
  const rail = recorder.rail(name);
  if (recorder.state.yard.kind === 'flat' || !isForTrains(rail)) return rail;
  throw new Refusal('input', {
    en: `Rail ${rail.name} is kept for whole trains, and nothing is sorted onto it. Choose another rail.`,
    de: `Gleis ${rail.name} ist ganzen Zügen vorbehalten, dorthin wird nicht sortiert. Wählen Sie ein anderes Gleis.`,
  });
}

const chosen = (train: string, rail?: string): Text =>
  rail === undefined
    ? { en: `The plan chooses the rail of train ${train}.`, de: `Der Plan wählt das Gleis von Zug ${train}.` }
    : { en: `Train ${train} has rail ${rail}.`, de: `Zug ${train} hat Gleis ${rail}.` };

export const TRAIN_RAIL_RECORDERS = {
  'arrival-rail'(report, recorder) {
    const rail = railFor(recorder, 'arrival', report.rail);
    recorder.changeTrain(report.trainId, { rail });
    return chosen(recorder.train(report.trainId).name, rail);
  },

  'departure-rail'(report, recorder) {
    const rail = railFor(recorder, 'departure', report.rail);
    recorder.changeDeparture(report.name, { rail });
    return chosen(report.name, rail);
  },
} satisfies Partial<Recorders>;

/** A train stands where this work brought it, so the work is kept until the train has left. */
export const holdsRail = ({ standing }: ShiftState, { kind, train = '', rail }: Work): boolean =>
  kind === 'couple' && rail !== undefined && standing.carsAt(inDeparture(train)).length > 0;

/** A new plan's orders with their rails. Trains keep those of the plan `before` where they can. */
export function onTrainRails(state: ShiftState, orders: Orders, before?: Orders): Orders {
  const { yard, now, arrivals, clock } = state;
  if (yard.kind === 'flat') return orders;
  const wishes = new Map(state.departures.map(({ departure }) => [departure.name, departure.rail]));
  const departures = orders.departures.map((train) => ({ ...train, rail: wishes.get(train.name) }));
  return withTrainRails(
    orders.work,
    { yard, now, arrivals, departures, present: clock.present },
    before?.work,
  );
}

/** No making-up begins while another train stands on its departure rail. */
export function checkRailIsFree({ departures, standing }: ShiftState, work: Work): void {
  const { kind, train, rail } = work;
  if (kind !== 'couple' || rail === undefined || isBegun(work) || isRemarshalling(work)) return;
  const there = departures
    .map(({ planned }) => planned)
    .find(
      (other) =>
        other.name !== train && other.rail === rail && standing.carsAt(inDeparture(other.name)).length > 0,
    );
  if (there) throw new Refusal('conflict', taken(rail, { train: there.name, purpose: 'departure' }));
}
