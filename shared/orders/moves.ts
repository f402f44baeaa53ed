/** A move in the crew's words, for a single train, a day and a flat yard alike. */
import { formatCarId } from '../model/car.ts';
import type { Move } from '../model/move.ts';
import type { CarNumber, Cut, PlannedCar } from '../model/plan.ts';
import type { Work } from '../model/shift.ts';
import { counted, inEachLanguage, type Text } from '../model/text.ts';
import type { RailEnd, Yard } from '../model/yard.ts';
import { cautionsFor } from './cautions.ts';

/** What the words for a move depend on, besides the moves around it. */
export interface Context {
  carOf(car: CarNumber): PlannedCar;
  collectFrom: RailEnd;
  yard?: Yard;
  /** Several arrivals go over the hump in a row, as one job. */
  arrivalsInRow?: boolean;
  /** The cars on a rail that are being loaded or unloaded. */
  workedOn?(rail: string): PlannedCar[];
  /** The arrival or departure rail of the train that the moves are for. */
  trainRail?: string;
  /** Whether known cars stay on the rail that a move fetches from. */
  leavesOthers?(move: Move & { rail: string }): boolean;
}

export interface Instruction {
  /** The move in one line: "Uncouple behind 31 80 5377 001-8: 3 wagons to rail 12". */
  text: Text;
  /** The car to uncouple behind, to couple onto, or to come first at the hump. */
  keyCar: CarNumber;
  /** How an engine moves a cut that must not roll free. `text` says it too. */
  handling?: Text;
  /** Why a cut needs no uncoupling. */
  lastOf?: Text;
  /** Those about the rail, and then those about the cars, each with the numbers of its cars. */
  cautions: Text[];
}

type Of<Kind extends Move['do']> = Move & { do: Kind };
type Wording = Omit<Instruction, 'cautions'>;

const idOf = (car: CarNumber, { carOf }: Context): string => formatCarId(carOf(car).id);
const isFlat = ({ yard }: Context): boolean => yard?.kind === 'flat';

export const wagons = (count: number): Text => ({
  en: counted(count, 'wagon', 'wagons'),
  de: `${count} Wagen`,
});

const HANDLING: Record<NonNullable<Cut['handling']>, Text> = {
  'around-hump': { en: 'by engine, around the hump', de: 'mit Lok, am Ablaufberg vorbei' },
  'set-down': { en: 'set down by engine', de: 'mit Lok absetzen' },
};

const FROM_END: Record<RailEnd, Text> = {
  'far-end': { en: 'from the far end', de: 'von der Ausfahrseite' },
  'hump-end': { en: 'from the hump end', de: 'von der Bergseite' },
};

function hump({ train, cars }: Of<'hump'>, context: Context): Wording {
  const [count, first] = [wagons(cars.length), idOf(cars[0], context)];
  const { trainRail } = context;
  const text = {
    en: `Take train ${train}${trainRail ? ` from rail ${trainRail}` : ''} to the hump: ${count.en}, ${first} comes first`,
    de: `Zug ${train}${trainRail ? ` von Gleis ${trainRail}` : ''} zum Ablaufberg bringen: ${count.de}, ${first} kommt zuerst`,
  };
  return { text, keyCar: cars[0] };
}

/** Work ends with an engine that holds nothing, so the moves that follow tell what it holds now. */
function holdsNothingAfter(moves: readonly Move[], at: number, context: Context): boolean {
  if (moves[at + 1]?.do === 'cut') return false;
  if (!isFlat(context)) return true;
  const later = moves.slice(at + 1);
  return later.reduce((held, move) => held + (move.do === 'cut' ? 1 : -1) * move.cars.length, 0) === 0;
}

/** The arrival whose last cars this cut takes, if another follows. */
function arrivalEndedBy(moves: readonly Move[], at: number, context: Context): string | undefined {
  const { train } = context.carOf(moves[at].cars[moves[at].cars.length - 1]);
  if (!context.arrivalsInRow || train === context.carOf(moves[at + 1].cars[0]).train) return undefined;
  return moves.slice(0, at).every((move) => move.do === 'cut') ? train : undefined;
}

function cut(move: Of<'cut'>, moves: readonly Move[], at: number, context: Context): Wording {
  const keyCar = move.cars[move.cars.length - 1];
  const [last, count] = [idOf(keyCar, context), wagons(move.cars.length)];
  const handling = move.handling && HANDLING[move.handling];
  const to = {
    en: `${count.en} to rail ${move.rail}${handling ? `, ${handling.en}` : ''}`,
    de: `${count.de} nach Gleis ${move.rail}${handling ? `, ${handling.de}` : ''}`,
  };
  const worded = (start: Text, lastOf?: Text): Wording => ({
    text: inEachLanguage((language) => `${start[language]}: ${to[language]}`),
    keyCar,
    handling,
    lastOf,
  });

  if (holdsNothingAfter(moves, at, context))
    return worded(
      { en: `All that is left, up to ${last}`, de: `Der Rest bis ${last}` },
      isFlat(context)
        ? { en: 'Last wagon at the engine', de: 'Letzter Wagen an der Lok' }
        : { en: 'Last wagon at the hump', de: 'Letzter Wagen am Berg' },
    );
  const arrival = arrivalEndedBy(moves, at, context);
  if (arrival)
    return worded(
      { en: `The rest of train ${arrival}, up to ${last}`, de: `Der Rest von Zug ${arrival} bis ${last}` },
      { en: `Last wagon of train ${arrival}`, de: `Letzter Wagen von Zug ${arrival}` },
    );
  return worded({ en: `Uncouple behind ${last}`, de: `Hinter ${last} entkuppeln` });
}

/** The way back for the row of pulls that ends at `at`. */
function wayBack(moves: readonly Move[], at: number, { carOf }: Context): Text {
  for (let pull = at; moves[pull]?.do === 'pull'; pull--) {
    if (moves[pull].cars.some((car) => carOf(car).restrictions?.includes('no-hump')))
      return { en: 'back around the hump, not over it', de: 'am Ablaufberg vorbei zurück, nicht darüber' };
  }
  return { en: 'back to the hump', de: 'zurück zum Ablaufberg' };
}

/** The engine gathers a whole row of pulls before anything goes over the hump again. */
function afterPull(moves: readonly Move[], at: number, context: Context): Text {
  if (isFlat(context)) return { en: '', de: '' };
  if (moves[at + 1]?.do === 'pull')
    return { en: ', then on to the next rail', de: ', dann weiter zum nächsten Gleis' };
  const back = wayBack(moves, at, context);
  return moves[at - 1]?.do === 'pull'
    ? { en: `, then take all ${back.en}`, de: `, dann mit allen ${back.de}` }
    : { en: `, then ${back.en}`, de: `, dann ${back.de}` };
}

/** Both ends are always named, since other cars may stand beyond them. */
function fetching(cars: CarNumber[], from: RailEnd, context: Context): { keyCar: CarNumber; upTo: Text } {
  const ends = [cars[0], cars[cars.length - 1]];
  const [keyCar, farthest] = from === 'far-end' ? ends : ends.reverse();
  const id = idOf(farthest, context);
  const upTo = {
    en: cars.length > 1 ? `, up to and including ${id}` : '',
    de: cars.length > 1 ? `, bis einschließlich ${id}` : '',
  };
  return { keyCar, upTo };
}

function pull({ rail, cars }: Of<'pull'>, moves: readonly Move[], at: number, context: Context): Wording {
  const { keyCar, upTo } = fetching(cars, 'hump-end', context);
  const [nearest, count, then] = [idOf(keyCar, context), wagons(cars.length), afterPull(moves, at, context)];
  const text = {
    en: `Pull rail ${rail}: ${count.en}, coupling onto ${nearest}${upTo.en}${then.en}`,
    de: `Gleis ${rail} abziehen: ${count.de}, an ${nearest} kuppeln${upTo.de}${then.de}`,
  };
  return { text, keyCar };
}

function couple({ rail, cars, drawUp }: Of<'couple'>, isLast: boolean, context: Context): Wording {
  const { keyCar, upTo } = fetching(cars, context.collectFrom, context);
  const [nearest, count, end] = [idOf(keyCar, context), wagons(cars.length), FROM_END[context.collectFrom]];
  const to = isLast && context.trainRail;
  const text = {
    en: `Couple rail ${rail} ${end.en}, onto ${nearest}: ${count.en}${upTo.en}${drawUp ? '. Draw up the wagons that stay to the far end' : ''}${to ? `. Then take the train to rail ${to}` : ''}`,
    de: `Gleis ${rail} ${end.de} kuppeln, an ${nearest}: ${count.de}${upTo.de}${drawUp ? '. Die bleibenden Wagen bis zum Gleisende vorziehen' : ''}${to ? `. Dann den Zug nach Gleis ${to} bringen` : ''}`,
  };
  return { text, keyCar };
}

/** "wagon A", or "3 wagons, A to C". */
function picked(cars: CarNumber[], context: Context): Text {
  const [first, last] = [idOf(cars[0], context), idOf(cars[cars.length - 1], context)];
  return cars.length === 1
    ? { en: `wagon ${first}`, de: `Wagen ${first}` }
    : {
        en: `${cars.length} wagons, ${first} to ${last},`,
        de: `${cars.length} Wagen, ${first} bis ${last},`,
      };
}

function setOut({ train, rail, cars, breaksUp }: Of<'set-out'>, context: Context): Wording {
  const { en, de } = picked(cars, context);
  const text = {
    en: `Set ${en} out of train ${train}: by engine to rail ${rail}, at its hump end${breaksUp ? '' : '. Couple the train up again'}`,
    de: `${de} aus Zug ${train} aussetzen: mit Lok nach Gleis ${rail}, an die Bergseite${breaksUp ? '' : '. Den Zug wieder kuppeln'}`,
  };
  return { text, keyCar: cars[0] };
}

function setIn({ train, rail, cars, behind }: Of<'set-in'>, context: Context): Wording {
  const { en, de } = picked(cars, context);
  const ahead = behind && idOf(behind, context);
  const text = {
    en: `Set ${en} from rail ${rail} into train ${train}, ${ahead ? `behind ${ahead}` : 'at its front'}. All others stay on the rail in their order`,
    de: `${de} von Gleis ${rail} in Zug ${train} einstellen, ${ahead ? `hinter ${ahead}` : 'an die Spitze'}. Alle anderen bleiben in ihrer Reihung auf dem Gleis`,
  };
  return { text, keyCar: cars[0] };
}

function wordingOf(moves: readonly Move[], at: number, context: Context): Wording {
  const move = moves[at];
  switch (move.do) {
    case 'hump':
      return hump(move, context);
    case 'cut':
      return cut(move, moves, at, context);
    case 'pull':
      return pull(move, moves, at, context);
    case 'couple':
      return couple(move, at === moves.length - 1, context);
    case 'set-out':
      return setOut(move, context);
    case 'set-in':
      return setIn(move, context);
  }
}

/** What the engine must know about the rail that it fetches from. */
export function railCautionsFor(move: Move, context: Context): Text[] {
  if (move.do !== 'pull' && move.do !== 'couple') return [];
  const { rail, cars } = move;
  const { closed, occupiedM } = context.yard?.rails.find(({ name }) => name === rail) ?? {};
  const ends = [...new Set([cars[0], cars[cars.length - 1]])].map((car) => idOf(car, context));
  const isClosed = {
    en: `Rail ${rail} is closed: enter it only to fetch these wagons`,
    de: `Gleis ${rail} ist gesperrt: nur zum Abholen dieser Wagen befahren`,
  };
  const holdsOthers = {
    en: `Other wagons stand on rail ${rail}: take only ${ends.join(' to ')}`,
    de: `Auf Gleis ${rail} stehen andere Wagen: nur ${ends.join(' bis ')} mitnehmen`,
  };
  return [...(closed ? [isClosed] : []), ...(occupiedM || context.leavesOthers?.(move) ? [holdsOthers] : [])];
}

/** People may be at work in a wagon that the move comes close to. */
function workedCautionsFor(move: Move, { workedOn }: Context): Text[] {
  const ids = (move.do === 'hump' ? [] : (workedOn?.(move.rail) ?? []))
    .map(({ id }) => formatCarId(id))
    .join(', ');
  return ids === ''
    ? []
    : [
        {
          en: `Being worked on this rail: do not move or bump ${ids}`,
          de: `Auf diesem Gleis in Arbeit: ${ids} nicht bewegen und nicht anstoßen`,
        },
      ];
}

/** For the move at `at`. `moves` are a whole piece of work, or several, in the crew's order. */
export function instructionAt(moves: readonly Move[], at: number, context: Context): Instruction {
  const cautions = [
    ...railCautionsFor(moves[at], context),
    ...workedCautionsFor(moves[at], context),
    ...cautionsFor(moves[at].cars.map(context.carOf)),
  ];
  return { ...wordingOf(moves, at, context), cautions };
}

/** For the step at `at` of one piece of work. */
export const instructionIn = ({ steps, rail }: Work, at: number, context: Context): Instruction =>
  instructionAt(steps, at, { ...context, trainRail: rail });
