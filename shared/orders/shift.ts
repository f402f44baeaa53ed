/** A shift's work and sheets by name. */
import { type Move, remarshals, type TrainMove } from '../model/move.ts';
import type { PlannedCar } from '../model/plan.ts';
import type { MissedCar, Sheet, Shift, Work } from '../model/shift.ts';
import { byName, inEachLanguage, type Text } from '../model/text.ts';
import { plannedCars } from '../rules/blocks.ts';
import { boundForBooking } from '../rules/bookings.ts';
import { MISS_CAUSE } from '../shift/wording.ts';
import { openStepsOf } from '../shift/work.ts';
import { onRail, Standing } from '../standing/standing.ts';
import { type Context, type Instruction, instructionAt } from './moves.ts';

/** Stands in for a car that a step names and the yard no longer knows. */
const GONE: PlannedCar = { id: '?', destination: '', lengthM: 0, lengthAssumed: true };

type Planned = Pick<Shift, 'yard' | 'now'> & { plan?: { work: Work[] } };

const keyOf = (move: Move & { rail: string }): string => `${move.do} ${move.cars} ${move.rail}`;

/** The open pulls and couples that take only part of a rail. In a flat yard that is the rule, and no caution. */
function partialMoves({ yard, now, plan }: Planned): Set<string> {
  const partial = new Set<string>();
  if (!plan || yard.kind === 'flat') return partial;
  const standing = new Standing(now.rows);
  for (const step of openStepsOf(plan.work)) {
    standing.perform(step, yard);
    const fetches = step.do === 'pull' || step.do === 'couple';
    if (fetches && standing.carsAt(onRail(step.rail)).length > 0) partial.add(keyOf(step));
  }
  return partial;
}

export function contextOfShift(shift: Planned): Context {
  const { yard, now } = shift;
  let partial: Set<string> | undefined;
  const numbers = Object.keys(now.cars).map(Number);
  const planned = plannedCars(Object.values(now.cars).map(boundForBooking), yard);
  const cars = new Map(numbers.map((number, index) => [number, planned[index]]));
  return {
    carOf: (car) => cars.get(car) ?? GONE,
    collectFrom: yard.collectFrom,
    yard,
    workedOn: (rail) =>
      now.rows.flatMap(({ place, cars: row }) =>
        place.kind === 'rail' && place.name === rail
          ? row.flatMap((car) => (now.cars[car]?.doNotMove && cars.get(car)) || [])
          : [],
      ),
    leavesOthers: (move) => (partial ??= partialMoves(shift)).has(keyOf(move)),
  };
}

/** "Switching, once 61 is on rail 2". */
function nameOfSwitching(awaits: TrainMove[]): Text {
  const conditions = awaits.map(({ does, train, rail }) =>
    does === 'arrive'
      ? { en: `${train} is on rail ${rail}`, de: `${train} auf Gleis ${rail} steht` }
      : { en: `${train} has left`, de: `${train} abgefahren ist` },
  );
  if (conditions.length === 0) return { en: 'Switching', de: 'Rangieren' };
  return {
    en: `Switching, once ${conditions.map(({ en }) => en).join(' and ')}`,
    de: `Rangieren, sobald ${conditions.map(({ de }) => de).join(' und ')}`,
  };
}

/** What the sheets say of each step, by its number. */
export function wordsOfSteps(shift: Planned): Map<number, Instruction> {
  const context = contextOfShift(shift);
  return new Map(
    shift.plan?.work.flatMap(({ steps }) =>
      steps.map(({ number }, at) => [number, instructionAt(steps, at, context)]),
    ),
  );
}

/** The steps that both plans have, and word differently. The same move can, since its words depend on its neighbours. */
export function rewordedSteps(before: Planned, after: Planned): number[] {
  const had = wordsOfSteps(before);
  return [...wordsOfSteps(after)].flatMap(([step, words]) =>
    had.has(step) && JSON.stringify(had.get(step)) !== JSON.stringify(words) ? step : [],
  );
}

/** "Hump train 51000". */
export function nameOfWork({ kind, train, rail, steps }: Work): Text {
  const via = (words: string): string => (rail === undefined ? '' : ` ${words} ${rail}`);
  switch (kind) {
    case 'hump':
      return train === undefined
        ? { en: 'Hump what the engine holds', de: 'Wagen an der Lok abdrücken' }
        : { en: `Hump train ${train}${via('from rail')}`, de: `Zug ${train}${via('von Gleis')} abdrücken` };
    case 'pull': {
      const rails = [...new Set(steps.flatMap((step) => (step.do === 'pull' ? step.rail : [])))];
      const names = rails.sort(byName).join(', ');
      return rails.length === 0
        ? { en: 'Hump the pulled wagons', de: 'Abgezogene Wagen abdrücken' }
        : {
            en: `Hump ${rails.length > 1 ? 'rails' : 'rail'} ${names} again`,
            de: `${rails.length > 1 ? 'Gleise' : 'Gleis'} ${names} erneut abdrücken`,
          };
    }
    case 'couple':
      if (steps.some((step) => step.do === 'set-out' && step.breaksUp))
        return {
          en: `Break up train ${train}${via('on rail')}`,
          de: `Zug ${train}${via('auf Gleis')} auflösen`,
        };
      if (steps.some(remarshals)) return { en: `Put train ${train} right`, de: `Zug ${train} nachrangieren` };
      return { en: `Make up train ${train}${via('on rail')}`, de: `Zug ${train}${via('auf Gleis')} bilden` };
    case 'sort':
      return { en: `Sort train ${train}`, de: `Zug ${train} sortieren` };
    case 'switch':
      return nameOfSwitching(steps.at(0)?.awaits ?? []);
  }
}

export const SHEET_KINDS: Record<Sheet['kind'], Text> = {
  'cut-list': { en: 'Cut list', de: 'Rangierzettel' },
  'engine-order': { en: 'Engine order', de: 'Lokauftrag' },
  'switch-list': { en: 'Switch list', de: 'Rangierliste' },
  'change-slip': { en: 'Change slip', de: 'Änderungszettel' },
  'wagon-list': { en: 'Wagon list', de: 'Wagenliste' },
  'brake-sheet': { en: 'Brake sheet', de: 'Bremszettel' },
  handover: { en: 'Handover sheet', de: 'Übergabeblatt' },
  'dangerous-goods': { en: 'Dangerous goods by rail', de: 'Gefahrgut nach Gleisen' },
};

/** "Cut list: Hump train 51000". */
export function nameOfSheet(sheet: Sheet, { plan }: Pick<Shift, 'plan'>): Text {
  const kind = SHEET_KINDS[sheet.kind];
  if ('departure' in sheet)
    return { en: `${kind.en}: Train ${sheet.departure}`, de: `${kind.de}: Zug ${sheet.departure}` };
  const work = sheet.kind === 'cut-list' && plan?.work.find(({ key }) => key === sheet.work);
  return work ? inEachLanguage((language) => `${kind[language]}: ${nameOfWork(work)[language]}`) : kind;
}

/** "train full; next train: 52004". */
export function reasonForMiss({ cause, next }: Pick<MissedCar, 'cause' | 'next'>): Text {
  const { en, de } = MISS_CAUSE[cause];
  return next ? { en: `${en}; next train: ${next}`, de: `${de}; nächster Zug: ${next}` } : { en, de };
}
