import type { Car } from '../../../shared/model/car.ts';
import type { Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Report } from '../../../shared/model/shift.ts';
import { nameKey, type Text } from '../../../shared/model/text.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Rail, Yard } from '../../../shared/model/yard.ts';
import { noSuchRail } from '../../../shared/standing/wording.ts';
import type { Database } from '../../store/database.ts';
import type { DepartureFact } from '../../store/shift/departures.ts';
import { putCars, removeCars } from '../../store/standing/log.ts';
import { type Decisions, decisionsIn, saveDecisions } from '../../store/standing/decisions.ts';
import { railIdOf } from '../../store/standing/rails.ts';
import { type Facts, setFacts } from '../../store/standing/visits.ts';
import { deleteTrain, findTrain, saveTrain } from '../../store/trains.ts';
import { getYard, saveYard } from '../../store/yards.ts';
import { checkedTrain } from '../checks.ts';
import { TRAIN, YARD } from '../history.ts';
import { changeDeparture } from '../shift/ending.ts';
import { digestNow, type Reversal, setClosed } from './reversals.ts';
import type { ShiftState } from './state.ts';
import * as say from './wording/refusals.ts';

/** Each stores its report, and gives it in words. */
export type Recorders = {
  [Kind in Report['kind']]: (report: Extract<Report, { kind: Kind }>, recorder: Recorder) => Text;
};

/** Stores the parts of one report, and notes what reverses each. Its lookups refuse what the yard does not have. */
export class Recorder {
  readonly db: Database;
  readonly state: ShiftState;
  /** When it happened, if not just now. */
  readonly at?: Time;
  readonly reversals: Reversal[] = [];

  constructor(db: Database, state: ShiftState, at?: Time) {
    this.at = at;
    this.db = db;
    this.state = state;
  }

  car(number: CarNumber): Car & { place: Place } {
    const place = this.state.standing.placeOf(number);
    if (!place) throw new Refusal('conflict', say.notInYard);
    return { ...this.state.now.cars[number], place };
  }

  rail(name: string): Rail {
    const rail = this.state.yard.rails.find((rail) => nameKey(rail.name) === nameKey(name));
    if (!rail) throw new Refusal('input', noSuchRail(name));
    return rail;
  }

  train(id: number): Train {
    const record = findTrain(this.db, id);
    if (record?.yardId !== this.state.yardId) throw new Refusal('conflict', say.notExpected);
    return record.train;
  }

  /** Behind the first `after` of the others in a place, or without a place out of the yard. */
  put(cars: CarNumber[], place?: Place, after?: number): void {
    const { db, state } = this;
    const id = place
      ? putCars(db, state.yardId, cars, 'incident', place, after)
      : removeCars(db, state.yardId, cars, 'incident');
    this.reversals.push({ of: 'moves', ids: [id] });
  }

  mark<Name extends keyof Facts>(car: CarNumber, name: Name, value: Facts[Name]): void {
    const before = setFacts(this.db, this.state.yardId, car, { [name]: value })[name];
    this.reversals.push({ of: 'fact', car, name, before });
  }

  changeYard(change: Partial<Yard>): void {
    const { id: yardId, yard } = getYard(this.db, this.state.yardId);
    saveYard(this.db, yardId, { ...yard, ...change });
    this.reversals.push({ of: 'yard', before: yard, after: digestNow(this.db, YARD, yardId) });
  }

  close({ name, closed: before = false }: Rail, closed: boolean): void {
    if (closed === before) return;
    const { db, state } = this;
    setClosed(db, state.yardId, name, closed);
    this.reversals.push({ of: 'closing', railId: railIdOf(db, state.yardId, name), before });
  }

  /** In the yard's description. */
  changeRail({ name }: Rail, change: Partial<Rail>): void {
    const { rails } = getYard(this.db, this.state.yardId).yard;
    this.changeYard({ rails: rails.map((each) => (each.name === name ? { ...each, ...change } : each)) });
  }

  decisionsOn({ name }: Rail): Decisions {
    return decisionsIn(this.db, this.state.yardId).get(name) ?? {};
  }

  decide(rail: Rail, change: Decisions): void {
    const [railId, before] = [railIdOf(this.db, this.state.yardId, rail.name), this.decisionsOn(rail)];
    saveDecisions(this.db, railId, { ...before, ...change });
    this.reversals.push({ of: 'decisions', railId, before });
  }

  /** Without a change, the train is deleted. */
  changeTrain(id: number, change?: Partial<Train>): void {
    const before = this.train(id);
    if (change) saveTrain(this.db, id, checkedTrain({ ...before, ...change }));
    else deleteTrain(this.db, id);
    this.reversals.push({ of: 'train', id, before, after: digestNow(this.db, TRAIN, id) });
  }

  changeDeparture(name: string, change: DepartureFact): void {
    this.reversals.push({ of: 'departure', id: changeDeparture(this.db, this.state, name, change) });
  }
}
