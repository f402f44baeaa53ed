/** The rows of the timeline, each with its bars. */
import { closedSpans } from '../../../shared/model/closure.ts';
import type { Shift } from '../../../shared/model/shift.ts';
import { type Hold, later, type Time } from '../../../shared/model/time.ts';
import type { Rail } from '../../../shared/model/yard.ts';
import { timeAt } from '../../../shared/model/zone.ts';
import { nameOfWork } from '../../../shared/orders/shift.ts';
import {
  byEngine,
  type Occupation,
  occupationsOf,
  type TimedWork,
  timedWorkOf,
} from '../../../shared/shift/occupancy.ts';
import { type Stay, staysOf } from '../../../shared/shift/train-rails.ts';
import { isDone, isPass } from '../../../shared/shift/work.ts';
import { say, sayClock } from '../../app/language.ts';
import { words } from './words.ts';

export interface Bar {
  look: 'work' | 'done' | 'closed' | 'cars' | 'making-up';
  /** It runs off that edge of the timeline if one is left out. */
  from?: Time;
  until?: Time;
  label: string;
  name: string;
  /** Gives it its colour. */
  destination?: string;
  /** What a click shows: a departure, or the yard before a step. */
  departure?: string;
  step?: number;
}

export interface Lane {
  name: string;
  /** Stands before the bars, if the name is too long for that. */
  short?: string;
  bars: Bar[];
}

/** Wording times is slow, so this is asked only of the bars in sight. */
export const titleOf = ({ name, from, until }: Bar): string =>
  [name, from && words.from(sayClock(from)), until && words.until(sayClock(until))].filter(Boolean).join(' ');

function barOfWork({ work, from, until }: TimedWork): Bar {
  return {
    look: isDone(work) ? 'done' : 'work',
    from,
    until,
    label: work.train ?? (work.kind === 'pull' ? '↺' : ''),
    name: say(nameOfWork(work)),
    step: work.steps.find(({ done }) => !done)?.number,
  };
}

const closure = (time: Pick<Bar, 'from' | 'until'>): Bar => ({
  ...time,
  look: 'closed',
  label: '',
  name: words.closed,
});

/** More than any screen shows at once. */
const twoDaysFrom = (from: Time): Hold => ({ from, until: later(from, 48 * 60) });

/** The hump, if there is one, and each engine. */
export function crewLanesOf(shift: Shift, from: Time): Lane[] {
  const timed = timedWorkOf(shift);
  const engines = byEngine(timed.filter(({ work }) => !isPass(work)));
  const engineLanes = (engines.length > 0 ? engines : [[]]).map((own, index) => ({
    name: words.engine(engines.length > 1 ? index + 1 : undefined),
    bars: own.map(barOfWork),
  }));
  if (shift.yard.kind === 'flat') return engineLanes;
  const passes = timed.filter(({ work }) => isPass(work)).map(barOfWork);
  return [
    {
      name: words.hump,
      bars: [...closedSpans(shift.yard.humpClosed, twoDaysFrom(from), shift.yard).map(closure), ...passes],
    },
    ...engineLanes,
  ];
}

export function railLanesOf(shift: Shift, rails: Rail[], from: Time): Lane[] {
  const closures = closedSpans(shift.yard.railsClosed, twoDaysFrom(from), shift.yard);
  const closed = new Set(shift.yard.rails.flatMap(({ name, closed }) => (closed ? name : [])));
  const stays = staysOf(shift, shift.plan?.work ?? []);
  const occupations = occupationsOf(shift);
  const firstDestination = new Map(shift.departures.map(({ name, destinations }) => [name, destinations[0]]));
  const makingUp = timedWorkOf(shift).filter(({ work }) => work.kind === 'couple');

  function barOfCars({ departures, ...time }: Occupation): Bar {
    const [departure] = departures;
    return {
      ...time,
      look: 'cars',
      label: departures.length > 1 ? `${departure} +${departures.length - 1}` : (departure ?? ''),
      name: departures.join(', ') || words.noTrain,
      destination: firstDestination.get(departure),
      departure,
    };
  }

  function barOfStay({ train, purpose, ...stay }: Stay): Bar {
    const [from, until] = [stay.from, stay.until].map((minute) =>
      Number.isFinite(minute) ? timeAt(minute, shift.yard) : undefined,
    );
    const bar = barOfCars({ from, until, departures: [train] });
    return purpose === 'departure' ? bar : { ...bar, destination: undefined, departure: undefined };
  }

  return rails.map(({ name }) => ({
    name: words.rail(name),
    short: name,
    bars: [
      ...(occupations.get(name) ?? []).map(barOfCars),
      ...stays.filter(({ rail }) => rail === name).map(barOfStay),
      ...(closed.has(name) ? [{}] : closures.filter(({ closure }) => closure.rail === name)).map(closure),
      ...makingUp
        .filter(({ work }) =>
          work.steps.some((step) => step.do === 'couple' && !step.done && step.rail === name),
        )
        .map((timed): Bar => ({ ...barOfWork(timed), look: 'making-up', label: '' })),
    ],
  }));
}
