import { formatCarId } from '../../shared/model/car.ts';
import { swatchesOf } from '../../shared/model/destinations.ts';
import type { Move } from '../../shared/model/move.ts';
import { type CarNumber, type Note, type PlannedCar, railsOf } from '../../shared/model/plan.ts';
import type { Shift, Work } from '../../shared/model/shift.ts';
import { movesOf, tasksOf } from '../../shared/model/task.ts';
import { byName, type Language, type Text } from '../../shared/model/text.ts';
import {
  formatLength,
  formatMass,
  inUnits,
  type LengthUnit,
  type MassUnit,
} from '../../shared/model/units.ts';
import { cautionsFor, cautionsOf } from '../../shared/orders/cautions.ts';
import { contextOfPlan, RULE_NOT_KEPT } from '../../shared/orders/instructions.ts';
import {
  type Context,
  type Instruction,
  instructionAt,
  instructionIn,
  wagons,
} from '../../shared/orders/moves.ts';
import { nameOfEnd } from '../../shared/orders/rails.ts';
import { contextOfShift, nameOfWork } from '../../shared/orders/shift.ts';
import { blocksByStation } from '../../shared/rules/blocks.ts';
import { isWithin } from '../../shared/shift/horizon.ts';
import { isDone } from '../../shared/shift/work.ts';
import type { Reader, WorkOrder } from './sheet.ts';
import { type Words, WORDS } from './wording.ts';

/** A step as it is listed. */
export interface Entry extends Instruction {
  move: Move;
  number: number;
  done: boolean;
}

/** Puts the facts about cars into the reader's language and units. */
export class Writer {
  readonly context: Context;
  readonly language: Language;
  readonly lengthUnit: LengthUnit;
  readonly massUnit?: MassUnit;
  readonly words: Words;
  readonly codeOf: (destination: string) => string;

  constructor(context: Context, destinations: string[], { language, lengthUnit, massUnit }: Reader) {
    const { yard } = context;
    const swatchOf = swatchesOf(destinations, yard && blocksByStation(yard), yard?.destinationCodes);
    this.context = context;
    this.language = language;
    this.lengthUnit = lengthUnit;
    this.massUnit = massUnit;
    this.words = WORDS[language];
    this.codeOf = (destination) => swatchOf(destination).code;
  }

  say(text: Text): string {
    return inUnits(text, this.language, this);
  }

  car(car: CarNumber): PlannedCar {
    return this.context.carOf(car);
  }

  id(car: CarNumber): string {
    return formatCarId(this.car(car).id);
  }

  note({ text, broken }: Note): string {
    return (broken ? `${this.say(RULE_NOT_KEPT).toUpperCase()}: ` : '') + this.say(text);
  }

  cautions(car: CarNumber): string[] {
    return cautionsOf(this.car(car)).map((caution) => this.say(caution));
  }

  cautionsFor(cars: CarNumber[]): string[] {
    return cautionsFor(cars.map((car) => this.car(car))).map((caution) => this.say(caution));
  }

  destinations(cars: CarNumber[]): string[] {
    return [...new Set(cars.map((car) => this.car(car).destination))].filter((name) => name !== '');
  }

  /** Neighbours with one destination. */
  blocks(cars: CarNumber[]): { destination: string; cars: CarNumber[] }[] {
    const blocks: ReturnType<Writer['blocks']> = [];
    for (const car of cars) {
      const { destination } = this.car(car);
      const last = blocks.at(-1);
      if (last?.destination === destination) last.cars.push(car);
      else blocks.push({ destination, cars: [car] });
    }
    return blocks;
  }

  metres(metres: number, decimals: 0 | 1 = 1): string {
    return formatLength(metres, this.lengthUnit, this.language, decimals);
  }

  tonnes(tonnes: number, decimals: 0 | 1 = 1): string {
    return formatMass(tonnes, this.language, this.massUnit, decimals);
  }

  metresOf(cars: CarNumber[]): number {
    return cars.reduce((sum, car) => sum + this.car(car).lengthM, 0);
  }

  length(cars: CarNumber[], engineM = 0): string {
    const assumed = cars.some((car) => this.car(car).lengthAssumed);
    return (assumed ? '≈ ' : '') + this.metres(this.metresOf(cars) + engineM);
  }

  /** A sum with gaps must not pass for the whole mass. */
  mass(cars: CarNumber[], { engineT = 0, whole = false } = {}): string {
    const known = cars.flatMap((car) => this.car(car).grossT ?? []);
    if (known.length === 0) return '–';
    const tonnes = known.reduce((sum, mass) => sum + mass, engineT);
    return (known.length < cars.length ? '> ' : '') + this.tonnes(tonnes, whole ? 0 : 1);
  }

  totals(cars: CarNumber[]): string[] {
    const mass = this.mass(cars);
    return [this.say(wagons(cars.length)), this.length(cars), ...(mass === '–' ? [] : [mass])];
  }

  /** Step numbers in their order, with runs drawn together: "12–15, 61, 18". */
  numbers(steps: { number: number }[]): string {
    const runs: [first: number, last: number][] = [];
    for (const { number } of steps) {
      const run = runs.at(-1);
      if (run?.[1] === number - 1) run[1] = number;
      else runs.push([number, number]);
    }
    return runs.map(([first, last]) => (first === last ? first : `${first}–${last}`)).join(', ');
  }
}

export class TrainWriter extends Writer {
  readonly order: WorkOrder;
  readonly cars: CarNumber[];
  readonly entries: Entry[];

  constructor(order: WorkOrder, reader: Reader) {
    const { plan, yard, destinations = [] } = order;
    super(contextOfPlan(plan, yard), [...destinations, ...plan.cars.map((car) => car.destination)], reader);
    const tasks = tasksOf(plan);
    const moves = movesOf(plan);
    this.order = order;
    this.cars = plan.cars.map((_, index) => index + 1);
    this.entries = tasks.map(({ number }, at) => ({
      ...instructionAt(moves, at, this.context),
      move: moves[at],
      number,
      done: false,
    }));
  }

  /** Which rails the plan takes, and for how long. */
  railFacts(): string[] {
    const { words } = this;
    const { plan } = this.order;
    const held = plan.hold ? [words.held(words.time(plan.hold.from), words.time(plan.hold.until))] : [];
    return [words.railsUsed(railsOf(plan).sort(byName).join(', ')), ...held];
  }
}

export class ShiftWriter extends Writer {
  readonly shift: Shift;
  readonly work: Work[];
  /** What of it the crews are given. A draft shows all. */
  readonly released: Work[];

  constructor(shift: Shift, reader: Reader) {
    super(contextOfShift(shift), shift.now.destinations, reader);
    this.shift = shift;
    this.work = shift.plan?.work ?? [];
    const until = shift.plan?.releasedAt && shift.plan.releasedUntil;
    this.released = this.work.filter((work) => isWithin(work, until));
  }

  /** For a sheet that would otherwise pass for all the work there is. */
  get horizon(): string[] {
    const { words, shift } = this;
    const until = this.released.length < this.work.length && shift.plan?.releasedUntil;
    return until ? [words.releasedUntil(words.time(until))] : [];
  }

  get fromFarEnd(): string {
    return this.words.listedFrom(this.say(nameOfEnd('far-end', this.shift.yard.kind)));
  }

  /** "Make up train 52000, at 2026-03-09 23:40". */
  titleOf(work: Work): string {
    const name = this.say(nameOfWork(work));
    return work.at ? this.words.at(name, this.words.time(work.at)) : name;
  }

  /**
   * What is wrong with the plan, and its notes. With `cars`, a note that is also about other cars is left out, unless
   * it tells of a broken rule: each car has its own cautions anyway.
   */
  warningsFor(cars?: CarNumber[]): string[] {
    const { stopped, outOfDate, notes = [] } = this.shift.plan ?? {};
    const own = new Set(cars);
    const isOwn = (car: CarNumber): boolean => own.has(car);
    const concerns = ({ cars: about = [], broken }: Note): boolean =>
      !cars || about.every(isOwn) || (broken !== undefined && about.some(isOwn));
    return [
      ...(stopped ? [this.words.planStopped(this.say(stopped))] : []),
      ...(outOfDate ? [this.words.planOutOfDate(this.say(outOfDate))] : []),
      ...notes.filter(concerns).map((note) => this.note(note)),
    ];
  }

  /** The open work that comes before a piece of work. */
  openBefore(work: Work): Work[] {
    return this.work.slice(0, this.work.indexOf(work)).filter((other) => !isDone(other));
  }

  stepBefore(work: Work): number | undefined {
    return this.openBefore(work).at(-1)?.steps.at(-1)?.number;
  }

  entriesOf(work: Work): Entry[] {
    return work.steps.map((step, at) => ({
      ...instructionIn(work, at, this.context),
      move: step,
      number: step.number,
      done: step.done,
    }));
  }
}
