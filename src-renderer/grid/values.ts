/** Typed text as values, read as a file's cells are, and values as text that reads back the same. */
import type { z } from 'zod';
import { textOf } from '../../shared/cells/cell.ts';
import { cellMessages, refuse } from '../../shared/cells/messages.ts';
import {
  BASE_UNITS,
  isUsual,
  type Measure,
  parseAmount,
  quantity,
  wholeNumber,
} from '../../shared/cells/quantity.ts';
import { dangerLabelsOf, isDitto, isPlaceholder, isSpreadsheetError } from '../../shared/cells/words.ts';
import { nameSchema } from '../../shared/model/car.ts';
import { MASS_SYMBOLS, type MassUnit, METRES_IN, TONNES_IN } from '../../shared/model/units.ts';
import { desk } from '../app/desk.svelte.ts';
import { language, say } from '../app/language.ts';
import { Invalid } from './invalid.ts';
import { words } from './words.ts';

type Bounds<Value> = z.ZodType<Value | undefined>;

/** Holds a value to the bounds that it must keep to be stored. */
export function within<Value>(bounds: Bounds<Value>, value: Value): Value {
  const issue = bounds.safeParse(value).error?.issues[0];
  if (!issue) return value;
  const isNumber = typeof value === 'number';
  if (issue.code !== 'too_big') throw new Invalid(isNumber ? words.notPositive : words.required);
  throw new Invalid((isNumber ? words.tooHigh : words.tooLong)(Number(issue.maximum)));
}

/** Empty text, a dash and the like are no value. */
export const optional = <Value>(text: string, read: (text: string) => Value): Value | undefined =>
  isPlaceholder(text) ? undefined : read(text);

export function readName(text: string): string {
  if (isSpreadsheetError(text) || isDitto(text)) throw new Invalid(words.notAName(text));
  return within(nameSchema, textOf(text));
}

export const readCount = (text: string, bounds: Bounds<number>): number =>
  within(bounds, wholeNumber(text) ?? refuse(cellMessages.notA(text, 'count')));

/** A plain number, in the unit that its label names. */
export function readNumber(text: string, bounds: Bounds<number>): number {
  const { point, comma, unit } = parseAmount(text) ?? {};
  const value = language() === 'de' ? (comma ?? point) : (point ?? comma);
  if (value === undefined || unit) throw new Invalid(words.notANumber(text));
  return within(bounds, value);
}

const massUnit = (): MassUnit => desk.settings.massUnit ?? 't';

/** In metres or tonnes. The user's unit and language settle what the text leaves open. */
export function readQuantity(text: string, measure: Measure, bounds: Bounds<number>): number {
  // Its refusal names the unit, which that of the bounds would not.
  const most = bounds
    .safeParse(measure.most)
    .error?.issues.find((issue) => issue.code === 'too_big')?.maximum;
  const value = quantity(
    text,
    { ...measure, most: Number(most ?? measure.most) },
    {
      unit: () => (measure.dimension === 'mass' ? massUnit() : desk.settings.lengthUnit),
      decimalMark: () => (language() === 'de' ? 'comma' : 'point'),
    },
  );
  return within(bounds, value ?? refuse(cellMessages.notA(text, measure.dimension)));
}

export const readLabels = (text: string): string[] => dangerLabelsOf(text).map(readName);

export function showNumber(value: number | undefined): string {
  const text = value === undefined ? '' : String(Math.round(value * 100) / 100);
  return language() === 'de' ? text.replace('.', ',') : text;
}

export const showLength = (metres: number | undefined): string =>
  showNumber(metres && metres / METRES_IN[desk.settings.lengthUnit]);

export const showMass = (tonnes: number | undefined): string =>
  showNumber(tonnes && tonnes / TONNES_IN[massUnit()]);

export const showList = (items: string[] = []): string => items.join(', ');

export const inLengthUnit = (label: string): string => `${label} (${desk.settings.lengthUnit})`;

export const inMassUnit = (label: string): string => `${label} (${MASS_SYMBOLS[massUnit()]})`;

/** The importer's warning, for a wagon's length or mass that is hardly ever right. */
export const doubtAbout = (value: number | undefined, measure: Measure): string | undefined =>
  value && !isUsual(value, measure)
    ? say(cellMessages.unusual(value, BASE_UNITS[measure.dimension]))
    : undefined;
