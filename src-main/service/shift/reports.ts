/** The reports that concern times: closures, and trains that are late or cancelled. */
import { type Closure, withTurnEnded } from '../../../shared/model/closure.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Text } from '../../../shared/model/text.ts';
import { later, type Time } from '../../../shared/model/time.ts';
import { DAY_MINUTES, type Run, runKey } from '../../../shared/model/timetable.ts';
import { minutesBetween } from '../../../shared/model/zone.ts';
import { closedDuring, closuresOf, withClosures } from '../../../shared/rules/closures.ts';
import { withRunChanged } from '../../../shared/shift/expected.ts';
import type { Recorder, Recorders } from '../plans/recorder.ts';
import { checkHasHappened } from '../plans/state.ts';
import * as refuse from '../plans/wording/refusals.ts';
import { cancelled } from '../plans/wording/reports.ts';
import { cancellation } from './ending.ts';
import { expectedIn } from './expected.ts';
import * as say from './wording.ts';

/** A closure that has been over for so long is dropped from the yard. Its report stays in the history. */
const KEPT_MINUTES = 7 * DAY_MINUTES;

function close(recorder: Recorder, { from, until, days, validUntil, notOn }: Closure, rail?: string): Text {
  const closure = { from, until, days, validUntil, notOn, rail };
  const { yard, clock } = recorder.state;
  if (minutesBetween(from, until, yard) <= 0) throw new Refusal('input', refuse.endsTooEarly);
  const kept = closuresOf(yard).filter(
    ({ days, until }) => days || until > later(clock.start, -KEPT_MINUTES),
  );
  recorder.changeYard(withClosures([...kept, closure]));
  return say.closed(rail, closure, clock.start, days !== undefined);
}

function changeExpected(recorder: Recorder, run: Run, arrival?: Time): void {
  const { db, state } = recorder;
  const known = expectedIn(db, state).find((other) => runKey(other.run) === runKey(run));
  if (!known) throw new Refusal('conflict', refuse.notExpected);
  recorder.changeYard({ arrivalLines: withRunChanged(state.yard, known.run, arrival) });
}

export const TIME_RECORDERS = {
  'hump-closed': (report, recorder) => close(recorder, report),

  'rail-closed-for': (report, recorder) => close(recorder, report, recorder.rail(report.rail).name),

  'closure-ended'({ rail, from, until }, recorder) {
    const { yard, clock } = recorder.state;
    const turn = closedDuring(yard, { from, until: later(from, DAY_MINUTES) }).find(
      (span) => span.from === from && span.closure.rail === rail,
    );
    if (!turn) throw new Refusal('conflict', say.noSuchClosure);
    recorder.changeYard(withClosures(withTurnEnded(closuresOf(yard), turn, until, yard)));
    const isDropped = minutesBetween(from, until, yard) <= 0;
    return isDropped
      ? say.notClosed(rail, from, clock.start)
      : say.closed(rail, { from, until }, clock.start);
  },

  'arrival-late'({ trainId, arrival, hasArrived }, recorder) {
    const { state } = recorder;
    if (hasArrived) checkHasHappened(state, arrival);
    const { name, arrival: was, due = was } = recorder.train(trainId);
    recorder.changeTrain(trainId, { arrival, due, hasArrived: hasArrived || undefined });
    return (hasArrived ? say.cameIn : say.arrivesAt)(name, arrival, state.clock.start);
  },

  /** Its run is then not expected either. */
  'arrival-cancelled'({ trainId }, recorder) {
    const { db, state } = recorder;
    const { name } = recorder.train(trainId);
    const before = new Set(expectedIn(db, state).map(({ run }) => runKey(run)));
    recorder.changeTrain(trainId);
    const own = expectedIn(db, state).find(({ run }) => !before.has(runKey(run)));
    if (own) changeExpected(recorder, own.run);
    return cancelled(name);
  },

  'expected-late'({ run, arrival }, recorder) {
    changeExpected(recorder, run, arrival);
    return say.arrivesAt(run.line, arrival, recorder.state.clock.start);
  },

  'expected-cancelled'({ run }, recorder) {
    changeExpected(recorder, run);
    return cancelled(run.line);
  },

  'departure-late'({ name, departure }, recorder) {
    recorder.changeDeparture(name, { departure, cancelled: undefined });
    return say.leavesAt(name, departure, recorder.state.clock.start);
  },

  'departure-cancelled'({ name, also = [] }, recorder) {
    const names = [...new Set([name, ...also])];
    for (const each of names) recorder.changeDeparture(each, cancellation(recorder.state, each));
    return cancelled(names.join(', '));
  },
} satisfies Partial<Recorders>;
