import type { PAPER_PARTS } from '../../shared/api.ts';
import { formatCarId } from '../../shared/model/car.ts';
import { type CarNumber, carOf, lengthOf, type Note, type Plan, railsOf } from '../../shared/model/plan.ts';
import type { Revision } from '../../shared/model/records.ts';
import type { PaperSize } from '../../shared/model/settings.ts';
import { type Task, tasksOf } from '../../shared/model/task.ts';
import { byName, type Language } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';
import { formatLength, formatMass, type LengthUnit } from '../../shared/model/units.ts';
import type { Yard } from '../../shared/model/yard.ts';
import {
  amongOtherCars,
  cautionsAmong,
  cautionsOf,
  contextOfPlan,
  moveOf,
  RULE_NOT_KEPT,
} from '../../shared/orders/instructions.ts';
import { type Instruction, instructionAt } from '../../shared/orders/moves.ts';
import { type Words, WORDS } from './wording.ts';

export type PaperPart = (typeof PAPER_PARTS)[number];

/** One plan to print. A plan that was never stored has no revision. */
export interface Sheet {
  plan: Plan;
  yard?: Yard;
  revision?: Pick<Revision, 'number' | 'releasedAt' | 'outOfDate' | 'superseded' | 'stoppedBy' | 'incident'>;
}

export interface Reader {
  language: Language;
  lengthUnit: LengthUnit;
}

export interface PaperOptions extends Reader {
  parts: PaperPart[];
  paper: PaperSize;
  printedAt: Time;
}

/** Puts a plan's facts into the reader's language and units. */
export class Writer {
  readonly plan: Plan;
  readonly language: Language;
  readonly words: Words;
  private readonly yard?: Yard;
  private readonly lengthUnit: LengthUnit;

  constructor({ plan, yard }: Sheet, { language, lengthUnit }: Reader) {
    this.plan = plan;
    this.yard = yard;
    this.language = language;
    this.words = WORDS[language];
    this.lengthUnit = lengthUnit;
  }

  get allCars(): CarNumber[] {
    return this.plan.cars.map((_, index) => index + 1);
  }

  totals(): [label: string, value: string][] {
    const { plan, words, allCars } = this;
    return [
      [words.wagons, String(allCars.length)],
      [words.length, this.length(allCars)],
      [words.mass, this.mass(allCars)],
      [words.rails, String(plan.railsUsed)],
      [words.cuts, String(plan.cuts)],
      [words.pulls, String(plan.pulls)],
    ];
  }

  /** Which rails the plan takes, and for how long. */
  railFacts(): string[] {
    const { plan, words } = this;
    const held = plan.hold ? [words.held(words.time(plan.hold.from), words.time(plan.hold.until))] : [];
    return [words.railsUsed(railsOf(plan).sort(byName).join(', ')), ...held];
  }

  note({ text, broken }: Note): string {
    return (broken ? `${RULE_NOT_KEPT[this.language].toUpperCase()}: ` : '') + text[this.language];
  }

  instruction(task: Task): Instruction {
    const { plan, yard } = this;
    const tasks = tasksOf(plan);
    const at = tasks.findIndex((other) => other.do === task.do && other.number === task.number);
    return instructionAt(
      tasks.map((each) => moveOf(plan, each)),
      at,
      contextOfPlan(plan, yard),
    );
  }

  id(car: CarNumber): string {
    return formatCarId(carOf(this.plan, car).id);
  }

  cautions(car: CarNumber): string[] {
    return cautionsOf(carOf(this.plan, car)).map((caution) => caution[this.language]);
  }

  cautionsAmong(cars: CarNumber[]): string[] {
    return cautionsAmong(this.plan, cars, this.language).map(({ text, ids }) => `${text} (${ids})`);
  }

  /** For a pull or a couple. */
  cautionsInFetching(task: Task): string[] {
    const others = amongOtherCars(this.plan, this.yard, task);
    return [...(others ? [others[this.language]] : []), ...this.cautionsAmong(task.cars)];
  }

  length(cars: CarNumber[]): string {
    const assumed = cars.some((car) => carOf(this.plan, car).lengthAssumed);
    return (assumed ? '≈ ' : '') + formatLength(lengthOf(this.plan, cars), this.lengthUnit, this.language);
  }

  /** A sum with gaps must not pass for the whole mass. */
  mass(cars: CarNumber[]): string {
    const known = cars.flatMap((car) => carOf(this.plan, car).grossT ?? []);
    if (known.length === 0) return '–';
    const tonnes = known.reduce((sum, mass) => sum + mass);
    return (known.length < cars.length ? '> ' : '') + formatMass(tonnes, this.language);
  }
}
