/** Plans against the standing. A verdict is never stored, so a plan holds again once its obstacle is gone. */
import type { Breach } from '../../shared/model/breach.ts';
import { formatCarId } from '../../shared/model/car.ts';
import { isMovedOtherwise } from '../../shared/model/car-facts.ts';
import type { Move } from '../../shared/model/move.ts';
import type { CarNumber } from '../../shared/model/plan.ts';
import type { Revision, RevisionSummary } from '../../shared/model/records.ts';
import { standingAfter } from '../../shared/model/task.ts';
import type { Text } from '../../shared/model/text.ts';
import { overlap } from '../../shared/model/time.ts';
import type { YardNow } from '../../shared/model/yard-now.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { newerRulesBrokenBy } from '../../shared/replay/replay.ts';
import { plannedCars } from '../../shared/rules/blocks.ts';
import { firstObstacle } from '../../shared/standing/obstacles.ts';
import { onRail, Standing } from '../../shared/standing/standing.ts';
import { elsewhere, noSuchRail } from '../../shared/standing/wording.ts';
import { numberKey } from '../store/car-numbers.ts';
import type { Database } from '../store/database.ts';
import { digestOf } from '../store/documents.ts';
import { getRevision, yardIdOf } from '../store/revisions.ts';
import { shiftClaims } from '../store/shift/claims.ts';
import {
  type Binding,
  getBinding,
  leadOf,
  movesOfVisits,
  outboundOf,
  workingOf,
} from '../store/standing/bindings.ts';
import { getYardNow } from '../store/standing/now.ts';
import { ofTrain } from '../store/standing/places.ts';
import { hasArrived } from '../store/standing/twins.ts';
import { isOpen } from '../store/summaries.ts';
import { getYard } from '../store/yards.ts';
import { type Claim, claimsIn, hasBegun, holderOf } from './claims.ts';
import { breachesOfPlan } from './leaving.ts';
import * as say from './wording.ts';

/** What is left to do of a revision. */
interface Rest {
  revision: Revision;
  binding: Binding;
  moves: Move[];
  rails: Set<string>;
}

/** What a plan on these rails rests on in its yard. Blocks and the default length show in its cars. */
function concerns(yard: Yard, { plan, rails }: Revision): string {
  const { collectFrom, cutLimit, separations, kind, leadM, engineM, marginM, holdMinutes } = yard;
  return digestOf({
    rules: { collectFrom, cutLimit, separations, flat: kind === 'flat', leadM, engineM, marginM },
    holdMinutes: plan.hold && holdMinutes,
    rails: rails.map((name) => yard.rails.find((rail) => rail.name === name)),
  });
}

/** A plan from schema 1 read danger labels more narrowly. The other rules that it did not know show as obstacles. */
const closeGoods = ({ revision: { plan, yard } }: Rest): Text | undefined =>
  newerRulesBrokenBy(plan, yard).find(({ broken }) => broken === 'separation')?.text;

/** Goods that the plan took to be far enough apart. The crew must not go on to couple them. */
const newBreach = ({ revision: { plan } }: Rest, breaches: Breach[]): Text | undefined =>
  breaches.find(({ rule }) => rule === 'separation' && !plan.notes.some(({ broken }) => broken === rule))
    ?.text;

/** One yard at one moment. */
class Verdicts {
  private readonly db: Database;
  private readonly yard: Yard;
  private readonly now: YardNow;
  private readonly standing: Standing;
  private readonly begun: Claim[];
  private readonly shift: ReturnType<typeof shiftClaims>;
  /** The wagons that have left their arrivals, by `numberKey`. */
  private readonly arrived: Map<string, CarNumber>;

  constructor(db: Database, yardId: number) {
    this.db = db;
    this.yard = getYard(db, yardId).yard;
    this.now = getYardNow(db, yardId);
    this.standing = new Standing(this.now.rows);
    this.begun = claimsIn(db, yardId).filter(({ revision }) => hasBegun(revision));
    this.shift = shiftClaims(db, yardId);
    const cars = this.now.rows.filter(hasArrived).flatMap((row) => row.cars);
    this.arrived = new Map(cars.map((car) => [this.keyOf(car), car]));
  }

  on(id: number): Pick<RevisionSummary, 'outOfDate' | 'stopped' | 'waiting' | 'breaches'> {
    const revision = getRevision(this.db, id);
    if (revision.stoppedBy) return { outOfDate: true };
    const binding = getBinding(this.db, id);
    const moves = movesOfVisits(revision.plan, binding).slice(revision.done);
    const rest = { revision, binding, moves, rails: new Set(moves.map(({ rail }) => rail)) };
    const outOfDate = revision.outOfDate || this.hasChanged(rest);

    const ahead = hasBegun(revision)
      ? []
      : this.begun.filter(({ rails }) => rails.some((rail) => rest.rails.has(rail)));
    const barred = this.barredRail(rest);
    const breaches = breachesOfPlan(revision.plan, binding.visits, this.yard, this.now);
    const stopped =
      barred ?? this.railInUse(rest, ahead) ?? this.contradiction(rest) ?? newBreach(rest, breaches);
    if (!stopped) return { outOfDate, ...(breaches.length > 0 && { breaches }) };
    const takesItsTurn =
      ahead.length > 0 && !ahead.some((other) => overlap(other.revision.hold, revision.hold));
    return takesItsTurn && !barred && !outOfDate
      ? { outOfDate, stopped, waiting: true }
      : { outOfDate: true, stopped, ...(breaches.length > 0 && { breaches }) };
  }

  private keyOf(car: CarNumber): string {
    return numberKey(this.now.cars[car].id);
  }

  private idOf(car: CarNumber): string {
    return formatCarId(this.now.cars[car].id);
  }

  private hasChanged({ revision, binding }: Rest): boolean {
    const { plan, yard } = revision;
    if (binding.wasOutdated && digestOf(yard) !== digestOf(this.yard)) return true;
    if (concerns(yard, revision) !== concerns(this.yard, revision)) return true;
    const cars = binding.visits.map((visit, index) => this.now.cars[visit] ?? plan.cars[index]);
    return plannedCars(cars, this.yard).some((car, index) => isMovedOtherwise(plan.cars[index], car));
  }

  private barredRail({ revision, binding, rails }: Rest): Text | undefined {
    const gone = [...binding.rails.values()].find(({ name, removed }) => removed && rails.has(name));
    if (gone) return noSuchRail(gone.name);
    const unchecked = this.now.unchecked.find(({ rail }) => rails.has(rail));
    if (unchecked) return say.unchecked(unchecked.rail, unchecked.why);
    if (revision.trainIds.some((id) => this.shift.trainIds.includes(id)))
      return say.inYardPlan(revision.plan.name);
    const claimed = this.shift.rails.find((rail) => rails.has(rail));
    return claimed === undefined ? undefined : say.railInYardPlan(claimed);
  }

  private railInUse({ rails }: Rest, [other]: Claim[]): Text | undefined {
    const rail = other?.rails.find((name) => rails.has(name));
    return rail === undefined ? undefined : say.stillSorting({ rail, holder: holderOf(this.db, other) });
  }

  private contradiction(rest: Rest): Text | undefined {
    return (
      this.lostCar(rest) ?? this.stranger(rest) ?? this.obstacle(rest) ?? this.twin(rest) ?? closeGoods(rest)
    );
  }

  /** Also one that is coupled already, which no move would miss. */
  private lostCar({ revision: { plan, done }, binding }: Rest): Text | undefined {
    const coupled = standingAfter(plan, done).outbound.map((car) => binding.visits[car - 1]);
    const outbound = new Set(this.standing.carsAt(outboundOf(binding)));
    const lost =
      binding.visits.find((car) => !this.standing.placeOf(car)) ?? coupled.find((car) => !outbound.has(car));
    if (lost === undefined) return undefined;
    return elsewhere(formatCarId(plan.cars[binding.visits.indexOf(lost)].id), this.standing.placeOf(lost));
  }

  /** Even where the moves could be made, the crew's paper would not tell of this wagon. */
  private stranger({ revision: { plan }, binding, rails }: Rest): Text | undefined {
    const own = new Set(binding.visits);
    for (const rail of rails) {
      const known = new Set(
        plan.others?.find((other) => other.rail === rail)?.cars.map(({ id }) => numberKey(id)),
      );
      const car = this.standing
        .carsAt(onRail(rail))
        .find((car) => !own.has(car) && !known.has(this.keyOf(car)));
      if (car) return say.stranger(this.idOf(car), rail);
    }
    return undefined;
  }

  /** A plan takes all that wait at the hump as one row: what its engine has pulled, and then each arrival. */
  private obstacle({ revision: { plan, trainIds, done }, binding, moves, rails }: Rest): Text | undefined {
    const places = [leadOf(binding), ...trainIds.map((id) => ofTrain('arrival', id))];
    const waiting = places.flatMap((place) => this.standing.carsAt(place));
    const planned = standingAfter(plan, done).hump.map((car) => binding.visits[car - 1]);
    const [here, expected] = [new Set(waiting), new Set(planned)];
    const added = waiting.find((car) => !expected.has(car));
    if (added) return say.noCut(this.idOf(added));
    const missing = planned.find((car) => !here.has(car));
    if (missing) return elsewhere(this.idOf(missing), this.standing.placeOf(missing));
    const swapped = waiting.find((car, index) => car !== planned[index]);
    if (swapped) return say.otherHumpOrder(this.idOf(swapped));

    const own = new Set(binding.visits);
    const rows = this.now.rows.filter(
      ({ place, cars }) =>
        place.kind === 'rail' && (rails.has(place.name) || cars.some((car) => own.has(car))),
    );
    const standing = new Standing([...rows, { place: leadOf(binding), cars: waiting }]);
    const around = {
      ...workingOf(plan, binding),
      yard: this.yard,
      carOf: (car: CarNumber) => this.now.cars[car],
    };
    return firstObstacle(standing, moves, around)?.text;
  }

  private twin({ binding }: Rest): Text | undefined {
    for (const car of binding.visits) {
      const twin = this.arrived.get(this.keyOf(car));
      if (twin && twin !== car) return say.hereAlready(this.idOf(car), this.standing.placeOf(twin));
    }
    return undefined;
  }
}

/** Gives a function that adds their verdict to revisions. It reads each yard once, so it must not outlast a write. */
export function judge(db: Database): <Summary extends RevisionSummary>(revision: Summary) => Summary {
  const yards = new Map<number, Verdicts>();
  return (revision) => {
    if (!isOpen(revision)) return revision;
    const yardId = yardIdOf(db, revision.id);
    const verdicts = yards.get(yardId) ?? new Verdicts(db, yardId);
    yards.set(yardId, verdicts);
    return { ...revision, ...verdicts.on(revision.id) };
  };
}

export const judgedRevision = (db: Database, id: number): Revision => judge(db)(getRevision(db, id));
