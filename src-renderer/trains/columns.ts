import { type Car, carSchema, formatCarId, isUicNumber, uicCheckDigit } from '../../shared/model/car.ts';
import { matching } from '../grid/suggestions.ts';
import { type Column, withValue } from '../grid/table.ts';
import {
  inLengthUnit,
  optional,
  readCount,
  readLength,
  readName,
  showLength,
  showNumber,
} from '../grid/values.ts';
import { words } from './words.ts';

export const DESTINATION_COLUMN = 1;

export interface Destinations {
  known(): Iterable<string>;
  blockOf(destination: string): string;
}

const { shape } = carSchema;

const setting =
  <Key extends keyof Car>(key: Key, read: (text: string) => Car[Key] | undefined) =>
  (car: Car, text: string): Car =>
    withValue(car, key, optional(text, read));

function checkDigitWarning({ id }: Car): string | undefined {
  if (isUicNumber(id) && uicCheckDigit(id) !== Number(id[11]))
    return words.wrongCheckDigit(formatCarId(id), uicCheckDigit(id));
}

export const carColumns = (destinations?: Destinations): Column<Car>[] => [
  {
    header: words.id,
    width: 12,
    show: ({ id }) => formatCarId(id),
    write: setting('id', readName),
    warn: checkDigitWarning,
  },
  {
    header: words.destination,
    width: 14,
    show: (car) => car.destination ?? '',
    write: setting('destination', readName),
    suggest: (text) => matching(destinations?.known() ?? [], text),
  },
  {
    header: inLengthUnit(words.lengthM),
    width: 6,
    look: 'number',
    show: (car) => showLength(car.lengthM),
    write: setting('lengthM', (text) => readLength(text, shape.lengthM)),
  },
  {
    header: words.axles,
    width: 4.5,
    look: 'number',
    show: (car) => showNumber(car.axles),
    write: setting('axles', (text) => readCount(text, shape.axles)),
  },
];
