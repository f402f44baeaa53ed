/** The job of sorting some trains, from where their cars stand. */
import { formatCarId } from '../../../../shared/model/car.ts';
import type { Place, Row } from '../../../../shared/model/move.ts';
import type { CarNumber, Note } from '../../../../shared/model/plan.ts';
import type { Revision, TrainRecord } from '../../../../shared/model/records.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Train } from '../../../../shared/model/train.ts';
import type { YardNow } from '../../../../shared/model/yard-now.ts';
import type { RailCars, Yard } from '../../../../shared/model/yard.ts';
import { takeIn } from '../../../../shared/planner/intake.ts';
import type { Job } from '../../../../shared/planner/request.ts';
import { Standing } from '../../../../shared/standing/standing.ts';
import type { Database } from '../../../store/database.ts';
import { shiftClaims } from '../../../store/shift/claims.ts';
import { type Bound, findBinding, leadOf, outboundOf } from '../../../store/standing/bindings.ts';
import { yardAsDecided } from '../../../store/standing/decisions.ts';
import { getYardNow } from '../../../store/standing/now.ts';
import { ofTrain } from '../../../store/standing/places.ts';
import { getVisits, type Visit, type VisitingCar, visitsOfTrain } from '../../../store/standing/visits.ts';
import { unfinishedRevisions } from '../../../store/summaries.ts';
import { hasBegun } from '../claims.ts';
import { inYardPlan, unchecked } from '../wording/verdicts.ts';
import type { Pins } from './train-pins.ts';
import * as say from '../../wording.ts';

export interface BoundJob extends Bound {
  job: Job;
  /** For the plan, beside those of the planner. */
  notes: Note[];
}

/** Pins are kept after the search. */
const unpinned = (car: VisitingCar): VisitingCar => ({ ...car, pinnedTo: undefined });

/** Makes jobs from one yard at one moment. */
export class Jobs {
  readonly yard: Yard;
  private readonly db: Database;
  private readonly now: YardNow;
  private readonly standing: Standing;
  private readonly inShift: Set<number>;
  /** Of the revisions whose work has begun, by their id. */
  private readonly begun: Map<number, Bound | undefined>;

  constructor(db: Database, yardId: number) {
    this.db = db;
    this.yard = yardAsDecided(db, yardId);
    this.now = getYardNow(db, yardId);
    this.standing = new Standing(this.now.rows);
    this.inShift = new Set(shiftClaims(db, yardId).trainIds);
    const begun = unfinishedRevisions(db, yardId).filter(hasBegun);
    this.begun = new Map(begun.map(({ id }) => [id, findBinding(db, id)]));
  }

  /** Every wagon on the yard's rails. */
  get railCars(): RailCars[] {
    const names = new Set(this.yard.rails.map(({ name }) => name));
    return this.now.rows
      .filter(({ place }) => place.kind === 'rail' && names.has(place.name))
      .map(({ place, cars }) => ({ rail: place.name, cars: this.carsOf(cars) }));
  }

  pinsOf({ visits }: Bound): Pins {
    return new Map(
      visits.flatMap((car, index) =>
        this.now.cars[car].pinnedTo ? [[index + 1, this.now.cars[car].pinnedTo]] : [],
      ),
    );
  }

  /** Throws a `Refusal` that says why, if the trains cannot be planned as they stand. */
  of(records: TrainRecord[], earlier?: Revision): BoundJob {
    const before = earlier && findBinding(this.db, earlier.id);
    const engineOf = before?.engineOf ?? records[0].id;
    const others = [...this.begun].flatMap(([id, bound]) => (id === earlier?.id ? [] : (bound ?? [])));
    const taken = records.find(({ id }) => this.inShift.has(id));
    if (taken) throw new Refusal('conflict', inYardPlan(taken.train.name));
    if (others.some((other) => other.engineOf === engineOf)) {
      throw new Refusal('conflict', say.sortedWithOthers(records[0].train.name));
    }
    const bound = { engineOf, visits: before?.visits ?? [] };
    const arrivals = records.map(({ id }) => this.standing.carsAt(ofTrain('arrival', id)));
    const visits = this.visitsOf(records, bound, others);
    if (visits.length > arrivals.flat().length) return this.underWay(records, visits, bound, earlier);

    const trains = records.map(({ train }, index) => {
      const cars = this.carsOf(arrivals[index]);
      return { ...train, cars: train.humpEnd === 'rear' ? cars.reverse() : cars };
    });
    takeIn({ trains }, this.yard);
    return { job: { trains }, engineOf, visits: arrivals.flat(), notes: [] };
  }

  private carsOf(cars: readonly CarNumber[]): VisitingCar[] {
    return cars.map((car) => unpinned(this.now.cars[car]));
  }

  private atHump(records: TrainRecord[], bound: Bound): CarNumber[] {
    const places = [leadOf(bound), ...records.map(({ id }) => ofTrain('arrival', id))];
    return places.flatMap((place) => this.standing.carsAt(place));
  }

  /** In the order of the lists, and then those that are on none but have been sorted with them. */
  private visitsOf(records: TrainRecord[], bound: Bound, others: Bound[]): Visit[] {
    const listed = records.flatMap(({ id, train }) =>
      visitsOfTrain(this.db, id)
        .filter(({ position }) => position)
        .sort((a, b) => ((a.position ?? 0) - (b.position ?? 0)) * (train.humpEnd === 'rear' ? -1 : 1)),
    );
    const withEngine = new Set([...this.atHump(records, bound), ...this.standing.carsAt(outboundOf(bound))]);
    const theirs = new Set(others.flatMap(({ visits }) => visits));
    const isOurs = (car: CarNumber): boolean =>
      withEngine.has(car) || (this.standing.placeOf(car)?.kind === 'rail' && !theirs.has(car));
    const cars = [...new Set([...listed.map(({ id }) => id), ...bound.visits, ...withEngine])].filter(isOurs);
    const visits = new Map(getVisits(this.db, cars).map((visit) => [visit.id, visit]));
    return cars.flatMap((car) => visits.get(car) ?? []);
  }

  private checkRails(places: Place[]): void {
    const doubt = this.now.unchecked.find(({ rail }) => places.some(({ name }) => name === rail));
    if (doubt) throw new Refusal('conflict', unchecked(doubt.rail, doubt.why));
  }

  private underWay(records: TrainRecord[], visits: Visit[], bound: Bound, earlier?: Revision): BoundJob {
    const trainOf = ({ trainId, position }: Visit): Train | undefined =>
      position ? records.find(({ id }) => id === trainId)?.train : undefined;
    const lists = [...Map.groupBy(visits, trainOf)].map(([train, group]) => ({
      name: train?.name ?? records[0].train.name,
      cars: this.carsOf(group.map(({ id }) => id)),
    }));
    const { cars } = takeIn({ trains: lists }, this.yard);
    for (const [index, car] of cars.entries())
      if (records.length === 1 || !trainOf(visits[index])) delete car.train;

    const numberOf = new Map(visits.map(({ id }, index) => [id, index + 1]));
    const numbered = (row: readonly CarNumber[]): CarNumber[] =>
      row.flatMap((car) => numberOf.get(car) ?? []);
    const rows = this.now.rows.filter(
      ({ place, cars }) => place.kind === 'rail' && numbered(cars).length > 0,
    );
    // In the order in which the earlier plan came to use them, and then the others.
    const used = earlier?.rails ?? [];
    const rank = ({ place }: Row): number =>
      used.includes(place.name) ? used.indexOf(place.name) : used.length;
    rows.sort((a, b) => rank(a) - rank(b));
    this.checkRails(rows.map(({ place }) => place));
    const standing = {
      hump: numbered(this.atHump(records, bound)),
      rails: rows.map(({ place, cars }) => ({ rail: place.name, cars: numbered(cars) })),
      outbound: numbered(this.standing.carsAt(outboundOf(bound))),
    };
    const intended = numbered(earlier?.plan.outbound.map((car) => bound.visits[car - 1]) ?? []);
    const job = {
      trains: records.map(({ train }) => train),
      resume: { cars, standing, ...(earlier && { intended }) },
    };
    takeIn(job, this.yard);

    const unlisted = numbered(visits.filter((visit) => !trainOf(visit)).map(({ id }) => id));
    const ids = unlisted.map((car) => formatCarId(cars[car - 1].id));
    const notes = unlisted.length > 0 ? [{ text: say.notOnList(ids), cars: unlisted }] : [];
    return { job, engineOf: bound.engineOf, visits: visits.map(({ id }) => id), notes };
  }
}
