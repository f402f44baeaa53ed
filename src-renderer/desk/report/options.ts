/** What can be picked in answer to a question. */
import { formatCarId } from '../../../shared/model/car.ts';
import type { Place } from '../../../shared/model/move.ts';
import type { CarNumber } from '../../../shared/model/plan.ts';
import { byName, nameKey } from '../../../shared/model/text.ts';
import { freeLength } from '../../../shared/model/yard.ts';
import { wagons } from '../../../shared/orders/moves.ts';
import { cautionsOfRail } from '../../../shared/orders/rails.ts';
import { nameOfWork } from '../../../shared/orders/shift.ts';
import { metresOf } from '../../../shared/rules/rails.ts';
import { numberOnSheet } from '../../../shared/shift/sheets.ts';
import { isBegun, isDone } from '../../../shared/shift/work.ts';
import { onRail } from '../../../shared/standing/standing.ts';
import { where } from '../../../shared/standing/wording.ts';
import { desk } from '../../app/desk.svelte.ts';
import { say, sayLength, sayTime } from '../../app/language.ts';
import { asTheyLie } from '../../drawing/scene.ts';
import { plannedRailOf } from '../flat/arrivals.ts';
import { words as flatWords } from '../flat/words.ts';
import { type Entry, standingAfter } from '../queue.ts';
import { words as timeWords } from '../time/words.ts';
import type { View } from '../view.svelte.ts';
import { words as deskWords } from '../words.ts';
import type { Findable } from './matching.ts';
import { type Answers, answerTo, type Kind, type Picked, PICKED, QUESTIONS } from './questions.ts';
import { words } from './words.ts';

export interface Option extends Findable {
  answer: Answers;
  destination?: string;
  hint?: string;
  /** Picking it undoes a state, and this says which. */
  lifts?: string | false;
  /** The list opens here. */
  near?: boolean;
}

/** Those of the passes that are under way, or were last worked or are next. */
function cutsAtHand({ plan, entries, open }: View): Entry[] {
  const passes = plan?.work.filter(({ kind }) => kind !== 'couple') ?? [];
  const atHand = [passes.findLast(isBegun), passes.find((work) => !isDone(work)), open.at(0)?.work];
  return entries.filter(({ work, step }) => step.do === 'cut' && atHand.includes(work));
}

function cuts(view: View, kind: Kind): Option[] {
  const entries =
    kind === 'wrong-rail' ? cutsAtHand(view) : view.open.filter(({ step }) => view.maySend(step));
  const next = entries.find(({ step }) => !step.done) ?? entries.at(-1);
  return entries.flatMap(({ work, step }) => {
    if (step.do !== 'cut') return [];
    const { id, destination } = view.context.carOf(step.cars[step.cars.length - 1]);
    return {
      answer: { step: step.number },
      key: String(numberOnSheet(work, step)),
      label: words.cut(numberOnSheet(work, step), formatCarId(id), step.rail),
      destination,
      hint: step.done ? words.ticked : say(nameOfWork(work)),
      near: step === next?.step,
    };
  });
}

/** Those that are being moved first, and those that are yet to arrive last. */
function cars(view: View, optionFor: (car: CarNumber, id: string) => Omit<Option, 'hint'>): Option[] {
  const order: Place['kind'][] = ['lead', 'rail', 'departure', 'arrival'];
  return view.shift.now.rows
    .toSorted(
      (a, b) =>
        order.indexOf(a.place.kind) - order.indexOf(b.place.kind) || byName(a.place.name, b.place.name),
    )
    .flatMap(({ place, cars }) =>
      cars.map((car) => {
        const { id, destination } = view.context.carOf(car);
        return { destination, hint: say(where(place)), ...optionFor(car, formatCarId(id)) };
      }),
    );
}

function isPinned({ shift, entries }: View, kind: Kind, { step, destination = '' }: Answers): boolean {
  if (kind === 'pin-destination')
    return shift.yard.rails.some((rail) => rail.destinations?.map(nameKey).includes(nameKey(destination)));
  const cut = kind === 'pin-cars' ? entries.find((entry) => entry.step.number === step) : undefined;
  return Boolean(cut?.step.cars.some((car) => shift.now.cars[car]?.pinnedTo));
}

function rails(view: View, kind: Kind, answers: Answers): Option[] {
  const { shift } = view;
  const standing = standingAfter(shift, []);
  const cut = view.entries.find(({ step }) => step.number === answers.step)?.step;
  const meant = kind === 'wrong-rail' && cut?.do === 'cut' ? cut.rail : undefined;
  const planned =
    kind === 'arrived' &&
    plannedRailOf(
      shift.arrivals.find(({ trainId }) => trainId === answers.arrival),
      view.open,
    );
  const named = asTheyLie(shift.yard.rails)
    .filter(({ name }) => name !== meant)
    .map((rail): Option => {
      const freeM =
        freeLength(rail) - metresOf(standing.carsAt(onRail(rail.name)).map(view.context.carOf), shift.yard);
      const cautions = cautionsOfRail(rail, shift, desk.settings.lengthUnit).map(say);
      if (rail.name === planned) cautions.unshift(flatWords.planned);
      return {
        answer: { rail: rail.name },
        key: rail.name,
        near: rail.name === planned,
        label: `${deskWords.rail} ${rail.name}`,
        hint: [...cautions, ...(rail.lengthM ? [deskWords.free(sayLength(Math.max(0, freeM), 0))] : [])].join(
          ' · ',
        ),
        lifts:
          (kind === 'rail-closed' && rail.closed && deskWords.reopen) ||
          (kind === 'keep-free' && rail.purpose === 'free' && deskWords.useAgain),
      };
    });
  const any = { answer: { rail: '' }, label: words.anyRail, lifts: deskWords.unpin };
  return isPinned(view, kind, answers) ? [any, ...named] : named;
}

function destinations({ shift, context }: View): Option[] {
  const present = shift.now.rows.flatMap(({ cars }) => cars.map((car) => context.carOf(car).destination));
  const served = shift.departures.flatMap(({ destinations }) => destinations);
  const names = new Map([...served, ...present].filter(Boolean).map((name) => [nameKey(name), name]));
  return [...names.values()]
    .sort(byName)
    .map((name) => ({ answer: { destination: name }, key: name, label: name, destination: name }));
}

const arrivals = ({ shift }: View): Option[] =>
  shift.arrivals
    .filter(({ trainId, cars }) => trainId && cars.length > 0)
    .map(({ trainId, name, arrival, cars }) => ({
      answer: { arrival: trainId },
      key: name,
      label: words.arrival(name),
      hint: [...(arrival ? [sayTime(arrival)] : []), say(wagons(cars.length))].join(' · '),
    }));

const expected = ({ shift }: View): Option[] =>
  (shift.expected ?? []).map(({ name, run, arrival }) => ({
    answer: { expected: run },
    key: name,
    label: words.arrival(name),
    hint: `${sayTime(arrival)} · ${timeWords.noList}`,
  }));

/** A train that was pushed in stands the other way round from one that was pulled in. */
function endsOf({ shift, context }: View, id: number | undefined): Option[] {
  const { cars = [], humpEnd } = shift.arrivals.find(({ trainId }) => trainId === id) ?? {};
  const listed = humpEnd === 'rear' ? cars.toReversed() : cars;
  return [...new Set([...listed.slice(0, 1), ...listed.slice(-1)])].map((car, index) => {
    const { id, destination } = context.carOf(car);
    return {
      answer: { car },
      label: formatCarId(id),
      destination,
      hint: index ? words.lastOnList : words.firstOnList,
      near: car === cars.at(-1),
    };
  });
}

const departures = ({ shift }: View): Option[] =>
  shift.departures
    .filter(({ state }) => state === 'open' || state === 'made-up')
    .map(({ name, departure }) => ({
      answer: { departure: name },
      key: name,
      label: words.departure(name),
      hint: departure && sayTime(departure),
    }));

const places = (view: View): Option[] => [
  ...view.shift.arrivals.flatMap(({ trainId, name, cars }) =>
    trainId && cars.length > 0
      ? { answer: { where: { trainId } }, key: name, label: (view.flat ? flatWords : words).firstIn(name) }
      : [],
  ),
  ...asTheyLie(view.shift.yard.rails).map(({ name }) => ({
    answer: { where: { rail: name } },
    key: name,
    label: words.firstOn(name),
  })),
  ...cars(view, (behind, id) => ({ answer: { where: { behind } }, label: words.behind(id) })),
];

export function optionsFor(question: Picked, kind: Kind, answers: Answers, view: View): Option[] {
  switch (question) {
    case 'step':
      return cuts(view, kind);
    case 'car':
      if (kind === 'arrived') return endsOf(view, answers.arrival);
      return cars(view, (car, label) => {
        const { defective, held } = view.context.carOf(car);
        const lifts =
          (kind === 'defective' && defective && deskWords.repaired) ||
          (kind === 'hold' && held && deskWords.letGo);
        return { answer: { car }, label, lifts };
      });
    case 'rail':
      return rails(view, kind, answers);
    case 'destination':
      return destinations(view);
    case 'arrival':
      return arrivals(view);
    case 'train':
      return [...arrivals(view), ...expected(view), ...departures(view)];
    case 'where':
      return places(view);
  }
}

/** What has been picked so far, as it was offered. */
export const answersInWords = (kind: Kind, answers: Answers, view: View): string[] =>
  PICKED.filter((question) => QUESTIONS[kind].includes(question)).flatMap((question) => {
    const given = JSON.stringify(answerTo(question, answers));
    const options = given ? optionsFor(question, kind, answers, view) : [];
    return options.find(({ answer }) => JSON.stringify(answerTo(question, answer)) === given)?.label ?? [];
  });
