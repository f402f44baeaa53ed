/** What the desk asks for each kind of report, and the report that the answers make. */
import type { Car } from '../../../shared/model/car.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { Report, Shift } from '../../../shared/model/shift.ts';
import type { Time } from '../../../shared/model/time.ts';
import type { Run } from '../../../shared/model/timetable.ts';
import { stepsOf } from '../../../shared/shift/work.ts';

export const FACTS = [
  'wrong-rail',
  'arrived',
  'defective',
  'set-out',
  'car-missing',
  'car-extra',
  'list-corrected',
  'rail-closed',
  'rail-closed-for',
  'hump-closed',
  'late',
  'came-in',
  'cancelled',
] as const;
export const DECISIONS = ['pin-cars', 'pin-destination', 'keep-free', 'hold'] as const;
export type Kind = (typeof FACTS | typeof DECISIONS)[number];

export interface Answers {
  kind?: Kind;
  step?: number;
  car?: CarNumber;
  /** Empty for "any rail", which lifts a pin. */
  rail?: string;
  destination?: string;
  /** The id of the train. */
  arrival?: number;
  /** An arrival whose list has not come. */
  expected?: Run;
  departure?: string;
  where?: (Report & { kind: 'car-extra' })['where'];
  times?: Time[];
  /** The weekdays on which a closure recurs. */
  days?: number[];
  cars?: Car[];
}

/** Answered by picking from a list. */
export const PICKED = ['step', 'car', 'destination', 'arrival', 'train', 'where', 'rail'] as const;
export type Picked = (typeof PICKED)[number];
export type Question = Picked | 'time' | 'span' | 'newCar' | 'list';

export const QUESTIONS: Record<Kind, Question[]> = {
  'wrong-rail': ['step', 'rail'],
  arrived: ['arrival', 'rail', 'car'],
  defective: ['car'],
  'set-out': ['car', 'rail'],
  'car-missing': ['car'],
  'car-extra': ['where', 'newCar'],
  'list-corrected': ['arrival', 'list'],
  'rail-closed': ['rail'],
  'rail-closed-for': ['rail', 'span'],
  'hump-closed': ['span'],
  'came-in': ['arrival', 'time'],
  late: ['train', 'time'],
  cancelled: ['train'],
  'pin-cars': ['step', 'rail'],
  'pin-destination': ['destination', 'rail'],
  'keep-free': ['rail'],
  hold: ['car'],
};

export const appliesTo = ({ yard }: Shift, kind: Kind): boolean =>
  kind !== (yard.kind === 'flat' ? 'hump-closed' : 'arrived');

export function answerTo(question: Question, answers: Answers): unknown {
  if (question === 'train') return answers.arrival ?? answers.expected ?? answers.departure;
  if (question === 'time' || question === 'span') return answers.times;
  return question === 'newCar' || question === 'list' ? answers.cars : answers[question];
}

/** None once all are answered. */
export const nextQuestion = (kind: Kind, answers: Answers): Question | undefined =>
  QUESTIONS[kind].find((question) => answerTo(question, answers) === undefined);

/** Naming what is already defective, closed, kept free or held back says that it no longer is. */
export function reportOf(kind: Kind, complete: Answers, { yard, now, plan, arrivals }: Shift): Report {
  const { step, car, rail, destination, arrival, expected, departure, where, times, days, cars } =
    complete as Required<Answers>;
  const named = yard.rails.find(({ name }) => name === rail);
  switch (kind) {
    case 'wrong-rail':
      return { kind, step, rail };
    case 'arrived':
      return { kind, trainId: arrival, rail, reversed: arrivals.some(({ cars }) => cars[0] === car) };
    case 'defective':
      return { kind, car, defective: !now.cars[car].defective };
    case 'set-out':
      return { kind, car, rail };
    case 'car-missing':
      return { kind, car };
    case 'car-extra':
      return { kind, car: cars[0], where };
    case 'list-corrected':
      return { kind, trainId: arrival, cars };
    case 'rail-closed':
      return { kind, rail, closed: !named?.closed };
    case 'hump-closed':
      return { kind, from: times[0], until: times[1], days };
    case 'rail-closed-for':
      return { kind, rail, from: times[0], until: times[1], days };
    case 'came-in':
      return { kind: 'arrival-late', trainId: arrival, arrival: times[0], hasArrived: true };
    case 'late':
      if (expected) return { kind: 'expected-late', run: expected, arrival: times[0] };
      return arrival
        ? { kind: 'arrival-late', trainId: arrival, arrival: times[0] }
        : { kind: 'departure-late', name: departure, departure: times[0] };
    case 'cancelled':
      if (expected) return { kind: 'expected-cancelled', run: expected };
      return arrival
        ? { kind: 'arrival-cancelled', trainId: arrival }
        : { kind: 'departure-cancelled', name: departure };
    case 'pin-cars': {
      const cut = stepsOf(plan?.work ?? []).find(({ number }) => number === step);
      return { kind, cars: cut?.cars ?? [], rail: rail || undefined };
    }
    case 'pin-destination':
      return { kind, destination, rail: rail || undefined };
    case 'keep-free':
      return { kind, rail, free: named?.purpose !== 'free' };
    case 'hold':
      return { kind, car, held: !now.cars[car].held };
  }
}
