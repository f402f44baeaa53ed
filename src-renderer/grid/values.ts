/** Typed text as values, and values as the text that reads back the same. */
import type { z } from 'zod';
import { nameSchema } from '../../shared/model/car.ts';
import { METRES_IN } from '../../shared/model/units.ts';
import { desk } from '../app/desk.svelte.ts';
import { language, sayLength } from '../app/language.ts';
import { Invalid } from './invalid.ts';
import { words } from './words.ts';

type Limited<Value> = z.ZodType<Value | undefined>;

/** Holds a value to the bounds that it must keep to be stored. */
export function within<Value>(
  schema: Limited<Value>,
  value: Value,
  sayBound: (most: number) => string = String,
): Value {
  const issue = schema.safeParse(value).error?.issues[0];
  if (!issue) return value;
  if (issue.code !== 'too_big')
    throw new Invalid(typeof value === 'number' ? words.notPositive : words.required);
  const most = Number(issue.maximum);
  throw new Invalid(issue.origin === 'string' ? words.tooLong(most) : words.tooHigh(sayBound(most)));
}

/** Empty text is no value. */
export const optional = <Value>(text: string, read: (text: string) => Value): Value | undefined =>
  text ? read(text) : undefined;

export const readName = (text: string): string => within(nameSchema, text.normalize().replace(/\s+/g, ' '));

export function readCount(text: string, schema: Limited<number>): number {
  if (!/^\d+$/.test(text)) throw new Invalid(words.notWhole(text));
  return within(schema, Number(text));
}

export const readLength = (text: string, schema: Limited<number>): number =>
  within(schema, Number(text.replace(',', '.')) * METRES_IN[desk.settings.lengthUnit], sayLength);

export function showNumber(value: number | undefined): string {
  const text = value === undefined ? '' : String(Math.round(value * 100) / 100);
  return language() === 'de' ? text.replace('.', ',') : text;
}

export const showLength = (metres: number | undefined): string =>
  showNumber(metres && metres / METRES_IN[desk.settings.lengthUnit]);

export const inLengthUnit = (label: string): string => `${label} (${desk.settings.lengthUnit})`;

export const readLabels = (text: string): string[] =>
  text
    .split(/[,;]? +|;/)
    .filter(Boolean)
    .map(readName);
