/** A period's figures in words, for screen, paper and export alike. */
import type { Figure, Listing, Review } from '../model/review.ts';
import type { Language } from '../model/text.ts';
import { MISS_CAUSE } from '../shift/wording.ts';
import type { Outcome } from '../model/study.ts';
import { REVIEW_WORDS } from './wording.ts';

export interface Headline {
  figure: Figure;
  label: string;
  value: string;
  note?: string;
}

const NONE = '–';

/** A planner does not count these, and no way of sorting would have saved them. */
const BEYOND_SORTING = new Set(['cancelled', 'not-made-up', 'arrived-too-late']);

/** So that it can stand beside the yard's own count. */
const missedByUsual = ({ connections }: Review, missed: number): number =>
  connections.causes.reduce((sum, { cause, cars }) => sum + (BEYOND_SORTING.has(cause) ? cars : 0), missed);

export function headlinesOf(review: Review, usual: Outcome | undefined, language: Language): Headline[] {
  const { carsIn, carsOut, dwell, connections, trains, rehumped, engineMinutes, isFlat } = review;
  const words = REVIEW_WORDS[language];
  const number = (value: number, maximumFractionDigits = 0): string =>
    value.toLocaleString(language, { maximumFractionDigits });
  // Cut off, so that 100% is said only of all.
  const share = (part: number, whole: number): string =>
    whole > 0 ? `${number(Math.floor((1000 * part) / whole) / 10, 1)}\u202f%` : NONE;
  const headlines: Headline[] = [
    { figure: { of: 'carsIn' }, label: words.carsIn, value: number(carsIn) },
    { figure: { of: 'carsOut' }, label: words.carsOut, value: number(carsOut) },
    {
      figure: { of: 'dwell' },
      label: words.dwell,
      value: dwell.meanHours === undefined ? NONE : `${number(dwell.meanHours, 1)} h`,
      note: words.meanOf(number(dwell.cars)),
    },
    {
      figure: { of: 'connections' },
      label: words.connections,
      value: share(connections.made, connections.made + connections.missed),
      note: words.missed(number(connections.missed)),
    },
    {
      figure: { of: 'trains' },
      label: words.trains,
      value: `${number(trains.onTime)} / ${number(trains.onTime + trains.late + trains.cancelled)}`,
      note: words.lateAndCancelled(trains.late, trains.cancelled),
    },
    {
      figure: { of: 'rehumped' },
      label: words.rehumped,
      value: number(rehumped),
      note: carsIn > 0 ? words.ofCarsIn(share(rehumped, carsIn)) : undefined,
    },
    {
      figure: { of: 'engineMinutes' },
      label: isFlat ? words.engineMinutes : words.extraMinutes,
      value: number(engineMinutes),
      note:
        usual &&
        (usual.whyNot
          ? words.noUsual
          : words.usual(number(usual.extraMinutes), number(missedByUsual(review, usual.missed)))),
    },
  ];
  return headlines.filter(({ figure }) => !isFlat || figure.of !== 'rehumped');
}

/** What the figures rest on where no actual time was entered. */
export function caveatsOf({ untimed: { arrivals, departures } }: Review, language: Language): string[] {
  const words = REVIEW_WORDS[language];
  return [
    ...(arrivals > 0 ? [words.untimedArrivals(arrivals)] : []),
    ...(departures > 0 ? [words.untimedDepartures(departures)] : []),
  ];
}

export const nameOfBand = ({ bands }: Review['dwell'], index: number): string =>
  index + 1 < bands.length
    ? `${bands[index].fromHours}–${bands[index + 1].fromHours}`
    : `${bands[index].fromHours}+`;

/** Every figure as a number, one to a row. */
export function figuresListing(review: Review, usual: Outcome | undefined, language: Language): Listing {
  const { period, dwell, connections, trains, flow, rails } = review;
  const words = REVIEW_WORDS[language];
  const minutes = review.isFlat ? words.engineMinutes : words.extraMinutes;
  return {
    title: words.title,
    heads: [words.heads.figure, words.heads.of, words.heads.value],
    rows: [
      [words.heads.from, '', period.from],
      [words.heads.until, '', period.until],
      [words.carsIn, '', review.carsIn],
      [words.carsOut, '', review.carsOut],
      [
        `${words.dwell} (h)`,
        '',
        dwell.meanHours === undefined ? '' : Math.round(100 * dwell.meanHours) / 100,
      ],
      [words.connections, '', connections.made],
      [words.missedConnections, '', connections.missed],
      ...connections.causes.map(({ cause, cars }) => [
        words.missedConnections,
        MISS_CAUSE[cause][language],
        cars,
      ]),
      [words.trains, '', trains.onTime],
      [words.late, '', trains.late],
      [words.cancelledTrains, '', trains.cancelled],
      ...(review.isFlat ? [] : [[words.rehumped, '', review.rehumped]]),
      [minutes, '', review.engineMinutes],
      ...(usual && !usual.whyNot
        ? [
            [minutes, words.usualPractice, usual.extraMinutes],
            [words.missedConnections, words.usualPractice, missedByUsual(review, usual.missed)],
          ]
        : []),
      ...flow.counts.flatMap(({ from, carsIn, carsOut }) => [
        [words.carsIn, from, carsIn],
        [words.carsOut, from, carsOut],
      ]),
      ...dwell.bands.map(({ cars }, index) => [words.dwellBands, `${nameOfBand(dwell, index)} h`, cars]),
      ...rails.flatMap(({ rail, meanM, mostM }) => [
        [`${words.rails}: ${words.mean} (m)`, rail, meanM],
        [`${words.rails}: ${words.most} (m)`, rail, mostM],
      ]),
      ...caveatsOf(review, language).map((caveat) => [caveat, '', '']),
    ],
  };
}
