/** The wagons or trains behind a figure. */
import { formatCarId } from '../model/car.ts';
import type { Figure, Listing } from '../model/review.ts';
import type { Language } from '../model/text.ts';
import { timeAt } from '../model/zone.ts';
import { MISS_CAUSE } from '../shift/wording.ts';
import type { Past, PastCar } from './past.ts';
import { carsIn, carsOut, dwelling, engineMinutesOf, hoursOf, minutesLate, pullsOf } from './review.ts';
import { REVIEW_WORDS } from './wording.ts';

export function listingOf(past: Past, figure: Figure, language: Language): Listing {
  const words = REVIEW_WORDS[language];
  const { heads } = words;
  const times = new Map<number, string>();
  function time(moment = Infinity): string {
    if (moment !== Infinity && !times.has(moment))
      times.set(moment, timeAt(moment, past.yard).replace('T', ' '));
    return times.get(moment) ?? '';
  }

  const byNumber = new Map(past.cars.map((car) => [car.number, car]));
  const named = (past?: PastCar): string[] => [formatCarId(past?.car.id ?? '?'), past?.car.destination ?? ''];
  const visits = (title: string, cars: PastCar[]): Listing => ({
    title,
    heads: [
      heads.car,
      heads.destination,
      heads.arrival,
      heads.came,
      heads.departure,
      heads.left,
      heads.hours,
    ],
    rows: cars.map((car) => [
      ...named(car),
      car.train?.name ?? '',
      car.train ? time(car.came) : '',
      car.leftWith ?? '',
      time(car.gone),
      car.train && car.leftWith ? Math.round(10 * hoursOf(car)) / 10 : '',
    ]),
  });
  const runs = past.runs.toSorted((a, b) =>
    (a.departure.departure ?? '').localeCompare(b.departure.departure ?? ''),
  );

  switch (figure.of) {
    case 'carsIn':
      return visits(
        words.carsIn,
        carsIn(past).sort((a, b) => a.came - b.came),
      );
    case 'carsOut':
      return visits(
        words.carsOut,
        carsOut(past).sort((a, b) => a.gone - b.gone),
      );
    case 'dwell':
      return visits(
        words.dwell,
        dwelling(past).sort((a, b) => hoursOf(b) - hoursOf(a)),
      );
    case 'connections':
      return {
        title: words.missedCars,
        heads: [heads.car, heads.destination, heads.missedTrain, heads.cause, heads.departure],
        rows: runs.flatMap(({ departure, missing }) =>
          missing
            .filter(({ cause }) => cause === (figure.cause ?? cause))
            .map(({ car, cause }) => [
              ...named(byNumber.get(car)),
              departure.name,
              MISS_CAUSE[cause][language],
              byNumber.get(car)?.leftWith ?? '',
            ]),
        ),
      };
    case 'trains':
      return {
        title: words.trains,
        heads: [heads.train, heads.due, heads.left, heads.late, heads.cars, heads.missedTrain],
        rows: runs.map((run) => [
          run.departure.name,
          run.departure.departure?.replace('T', ' ') ?? '',
          run.left === undefined ? words.cancelled : time(run.left),
          minutesLate(run, past) ?? '',
          run.cars.length,
          run.missing.length,
        ]),
      };
    case 'rehumped':
      return {
        title: words.rehumped,
        heads: [heads.car, heads.destination, heads.rail, heads.time],
        rows: pullsOf(past).flatMap(({ at, move }) =>
          move.cars.map((car) => [...named(byNumber.get(car)), move.rail, time(at)]),
        ),
      };
    case 'engineMinutes': {
      const isFlat = past.yard.kind === 'flat';
      const pieces = Map.groupBy(past.moves, (logged) =>
        isFlat ? logged.at : logged.move.do === 'pull' ? logged : logged.move.train,
      );
      return {
        title: isFlat ? words.engineMinutes : words.extraMinutes,
        heads: [heads.time, heads.work, heads.cars, heads.minutes],
        rows: [...pieces.values()].map((piece) => {
          const [{ at, move }] = piece;
          const moves = piece.map(({ move }) => move);
          const rails = moves.filter((move) => move.do === 'couple').length;
          const work = isFlat
            ? words.switching
            : move.do === 'pull'
              ? words.pull(move.rail)
              : words.makeUp(move.train, rails);
          return [
            time(at),
            work,
            new Set(moves.flatMap(({ cars }) => cars)).size,
            engineMinutesOf(moves, past),
          ];
        }),
      };
    }
    case 'rail':
      return {
        title: words.onRail(figure.rail),
        heads: [heads.car, heads.destination, heads.from, heads.until, heads.departure],
        rows: past.cars
          .flatMap((car) => car.onRails.map((stay) => ({ car, stay })))
          .filter(({ stay }) => stay.rail === figure.rail && stay.from < past.until && stay.until > past.from)
          .sort((a, b) => a.stay.from - b.stay.from)
          .map(({ car, stay }) => [...named(car), time(stay.from), time(stay.until), car.leftWith ?? '']),
      };
  }
}
