/** Ready to leave: a train that stands made up has been inspected, and its brakes have been tested. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Time } from '../../../shared/model/time.ts';
import { minutesBetween } from '../../../shared/model/zone.ts';
import { breachesOf } from '../../../shared/rules/breaches.ts';
import { trainToCheck } from '../../../shared/shift/board.ts';
import type { Database } from '../../store/database.ts';
import { saveReadiness, saveRun } from '../../store/shift/departures.ts';
import { checkMayLeave } from '../leaving.ts';
import type { ShiftState } from '../plans/state.ts';
import * as say from '../plans/wording/refusals.ts';
import { keepRuns, marksOf } from './departures.ts';
import { findDeparture } from './ending.ts';
import { notYetHappened } from './wording.ts';

export function setReady(
  db: Database,
  state: ShiftState,
  name: string,
  { ready, at = state.clock.wall }: { ready: boolean; at?: Time },
): void {
  const { yardId, yard, clock } = state;
  const { planned, run } = findDeparture(state, name);
  if (planned.state === 'left') throw new Refusal('conflict', say.hasLeft(name));
  if (ready) {
    if (planned.state !== 'made-up') throw new Refusal('conflict', say.notMadeUp(name));
    if (minutesBetween(clock.wall, at, yard) > 0) throw new Refusal('input', notYetHappened(at, clock.wall));
    checkMayLeave(name, breachesOf(trainToCheck(planned, state)));
  }
  keepRuns(db, state);
  saveReadiness(db, saveRun(db, yardId, run), ready ? { at, train: marksOf(db, planned.cars) } : undefined);
}
