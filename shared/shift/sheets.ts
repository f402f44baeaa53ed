import type { Departure } from '../model/departure.ts';
import type { QueuedStep, Sheet, Work } from '../model/shift.ts';
import type { PlannedDeparture } from './board.ts';
import { isDone, isPass } from './work.ts';

/** The sheets on which a piece of work stands. The engine pulls, and the hump crew cuts. */
export function sheetsOfWork(work: Work): Sheet[] {
  if (work.kind === 'switch') return [{ kind: 'switch-list' }];
  const cutList: Sheet[] = isPass(work) ? [{ kind: 'cut-list', work: work.key }] : [];
  return work.kind === 'hump' ? cutList : [...cutList, { kind: 'engine-order' }];
}

/** A brake sheet is due where the timetable says anything of the train's brakes. */
export function driversSheets({
  name: departure,
  minBrakePercent,
  engineBrakedT,
}: Omit<Departure, 'destinations'>): Sheet[] {
  const isReckoned = (minBrakePercent ?? engineBrakedT) !== undefined;
  return [
    { kind: 'wagon-list', departure },
    ...(isReckoned ? [{ kind: 'brake-sheet', departure } as const] : []),
  ];
}

export const sheetKey = (sheet: Sheet): string => Object.values(sheet).join(' ');

/** Each once, and those of one crew together. */
export function inCrewOrder(sheets: Sheet[]): Sheet[] {
  const kinds: Sheet['kind'][] = [
    'change-slip',
    'cut-list',
    'engine-order',
    'switch-list',
    'wagon-list',
    'brake-sheet',
    'handover',
    'dangerous-goods',
  ];
  const once = new Map(sheets.map((sheet) => [sheetKey(sheet), sheet]));
  return [...once.values()].sort((a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind));
}

/** The sheets for all that is still to be done: the crews' orders, and the drivers' papers. */
export function sheetsOf({
  plan,
  departures,
}: {
  plan?: { work: Work[] };
  departures: PlannedDeparture[];
}): Sheet[] {
  const orders = (plan?.work ?? []).filter((work) => !isDone(work)).flatMap(sheetsOfWork);
  const lists = departures
    .filter(({ state, cars }) => (state === 'open' || state === 'made-up') && cars.length > 0)
    .flatMap(driversSheets);
  return inCrewOrder([...orders, ...lists]);
}

/** A single train's sheets count its cuts, pulls and couples apart. */
export const numberOnSheet = ({ kind, steps }: Work, step: QueuedStep): number =>
  kind === 'sort'
    ? steps.filter((other) => other.do === step.do && other.number <= step.number).length
    : step.number;
