import { BRAKED_WEIGHT, brakeOf, speedOf } from '../../shared/cells/brakes.ts';
import { carId, hasRightCheckDigit } from '../../shared/cells/car-id.ts';
import { cellMessages, refuse } from '../../shared/cells/messages.ts';
import { CAR_LENGTH, CAR_MASS, type Measure } from '../../shared/cells/quantity.ts';
import { loadedOrNot, unNumbersOf, yesOrNo } from '../../shared/cells/words.ts';
import { type Car, carSchema, formatCarId, isUicNumber, uicCheckDigit } from '../../shared/model/car.ts';
import { heeded } from '../../shared/model/cautions.ts';
import { hasUnsureLabel, shownLabels } from '../../shared/model/danger.ts';
import { nameKey } from '../../shared/model/text.ts';
import { say } from '../app/language.ts';
import { Invalid } from '../grid/invalid.ts';
import { quantityColumn } from '../grid/columns.ts';
import { matching } from '../grid/suggestions.ts';
import { type Column, withValue } from '../grid/table.ts';
import {
  doubtAbout,
  optional,
  readCount,
  readLabels,
  readName,
  showList,
  showNumber,
  within,
} from '../grid/values.ts';
import { readRestrictions, showRestrictions, suggestRestrictions } from './restrictions.ts';
import { words } from './words.ts';

export const DESTINATION_COLUMN = 1;

/** What the train and its yard know of destinations. */
export interface Destinations {
  known(): Iterable<string>;
  blockOf(destination: string): string;
  /** Another destination of the train that this may be a slip for. */
  muchLike(destination: string): string | undefined;
}

const { shape } = carSchema;

const setting =
  <Key extends keyof Car>(key: Key, read: (text: string) => Car[Key]) =>
  (car: Car, text: string): Car => {
    const value = optional(text, read);
    return withValue(car, key, Array.isArray(value) && value.length === 0 ? undefined : value);
  };

const idColumn = (): Column<Car> => ({
  header: words.id,
  width: 12.5,
  show: ({ id }) => formatCarId(id),
  write: (car, text) => ({ ...car, id: carId(readName(text)) }),
  warn: ({ id }) =>
    isUicNumber(id) && !hasRightCheckDigit(id)
      ? say(cellMessages.checkDigit(formatCarId(id), uicCheckDigit(id)))
      : undefined,
});

const destinationColumn = (destinations?: Destinations): Column<Car> => ({
  header: words.destination,
  headedLike: 'destination',
  width: 12,
  show: ({ destination = '' }) => destination,
  write: setting('destination', readName),
  suggest: (text) => matching(destinations?.known() ?? [], text),
  lacks: ({ destination }) => !destination,
  aside({ destination = '' }) {
    const block = destinations?.blockOf(destination) ?? destination;
    return nameKey(block) === nameKey(destination) ? undefined : `→ ${block}`;
  },
  warn({ destination = '' }) {
    const other = destinations?.muchLike(destination);
    return other && say(cellMessages.nearMiss(destination, other));
  },
});

function readLoaded(text: string): boolean {
  const loaded = loadedOrNot(text);
  if (!loaded) throw new Invalid(words.notLoad(text));
  return loaded === 'yes';
}

const measureColumn = (key: 'lengthM' | 'grossT' | 'tareT' | 'brakedT', measure: Measure): Column<Car> => ({
  ...quantityColumn<typeof key, Car>(key, words[key], measure, shape[key]),
  warn: (car) => doubtAbout(car[key], measure),
});

const measureColumns = (): Column<Car>[] => [
  measureColumn('lengthM', CAR_LENGTH),
  measureColumn('grossT', CAR_MASS),
  {
    header: words.axles,
    width: 4.5,
    look: 'number',
    show: (car) => showNumber(car.axles),
    write: setting('axles', (text) => readCount(text, shape.axles)),
  },
  {
    header: words.loaded,
    width: 5.5,
    show: ({ loaded }) => (loaded === undefined ? '' : loaded ? words.isLoaded : words.isEmpty),
    write: setting('loaded', readLoaded),
    suggest: (text) => matching([words.isLoaded, words.isEmpty], text),
  },
];

const cautionColumns = (): Column<Car>[] => [
  {
    header: words.restrictions,
    width: 10,
    show: (car) => showRestrictions(car.restrictions),
    write: setting('restrictions', readRestrictions),
    suggest: suggestRestrictions,
    aside(car) {
      const implied = heeded(car).restrictions?.slice(car.restrictions?.length ?? 0) ?? [];
      return implied.length > 0 ? `→ ${showRestrictions(implied)}` : undefined;
    },
  },
  {
    header: words.group,
    headedLike: 'group',
    width: 5,
    show: ({ group = '' }) => group,
    write: setting('group', readName),
  },
  {
    header: words.dangerLabels,
    headedLike: 'dangerLabels',
    width: 7.5,
    show: (car) => showList(car.dangerLabels),
    write: setting('dangerLabels', readLabels),
    aside(car) {
      const implied = shownLabels(car).slice(shownLabels({ dangerLabels: car.dangerLabels }).length);
      return implied.length > 0 ? `→ ${showList(implied)}` : undefined;
    },
    warn: (car) => (hasUnsureLabel(car) ? words.unsureLabel : undefined),
  },
  {
    header: words.unNumbers,
    headedLike: 'unNumbers',
    width: 7.5,
    show: (car) => showList(car.unNumbers),
    write: setting('unNumbers', (text) => unNumbersOf(text).map(readName)),
  },
  {
    header: words.remark,
    headedLike: 'remark',
    width: 12,
    show: ({ remark = '' }) => remark,
    write: setting('remark', (text) => within(shape.remark, text)),
    aside(car) {
      const { defective, held } = heeded(car);
      const implied = [
        ...(defective && !car.defective ? [words.defective] : []),
        ...(held && !car.held ? [words.held] : []),
      ];
      return implied.length > 0 ? `→ ${showList(implied)}` : undefined;
    },
  },
];

/** Only a yes is kept, as an empty cell says no. */
function readTick(text: string): true | undefined {
  const answer = yesOrNo(text);
  if (!answer) refuse(cellMessages.notA(text, 'yesNo'));
  return answer === 'yes' || undefined;
}

const tickColumn = (key: 'defective' | 'held' | 'released' | 'doNotMove'): Column<Car> => ({
  header: words[key],
  headedLike: key,
  width: 6,
  show: (car) => (car[key] ? words.yes : ''),
  write: setting(key, readTick),
  suggest: (text) => matching([words.yes], text),
});

const bookingColumn = (): Column<Car> => ({
  header: words.bookedOn,
  headedLike: 'bookedOn',
  width: 7,
  show: ({ bookedOn = '' }) => bookedOn,
  write: setting('bookedOn', readName),
});

/** What the train that takes the car needs to know. */
const runningColumns = (): Column<Car>[] => [
  measureColumn('tareT', CAR_MASS),
  { ...measureColumn('brakedT', BRAKED_WEIGHT), warn: undefined },
  {
    header: words.brake,
    headedLike: 'brake',
    width: 5,
    show: ({ brake = '' }) => (brake === 'off' ? words.isOff : brake),
    write: setting('brake', (text) => brakeOf(text) ?? refuse(cellMessages.notA(text, 'brake'))),
    suggest: (text) => matching(['P', 'G', words.isOff], text),
  },
  {
    header: `${words.maxKmh} (km/h)`,
    width: 8.5,
    look: 'number',
    show: (car) => showNumber(car.maxKmh),
    write: setting('maxKmh', (text) => speedOf(text)),
  },
  {
    header: words.type,
    headedLike: 'type',
    width: 7,
    show: ({ type = '' }) => type,
    write: setting('type', readName),
  },
];

/** For the cars on a customer's siding. */
export const sidingColumns = (): Column<Car>[] => [
  tickColumn('released'),
  { ...tickColumn('doNotMove'), width: 8 },
];

export const carColumns = (destinations?: Destinations): Column<Car>[] => [
  idColumn(),
  destinationColumn(destinations),
  ...measureColumns(),
  ...cautionColumns(),
  tickColumn('defective'),
  tickColumn('held'),
  bookingColumn(),
  ...runningColumns(),
];
