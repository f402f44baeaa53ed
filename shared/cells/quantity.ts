/** Lengths and masses, with any decimal mark and unit. */
import { METRES_IN } from '../model/units.ts';
import { cellMessages, refuse } from './messages.ts';
import { type Cell, textOf } from './cell.ts';
import { dictionary } from './words.ts';

/** In metres or tonnes. Britain's standard length unit, the SLU, is 21 feet. */
const FACTORS = {
  length: {
    ...METRES_IN,
    dm: 0.1,
    cm: 0.01,
    mm: 0.001,
    km: 1000,
    yd: 0.9144,
    in: 0.0254,
    slu: 6.4008,
    car: 15,
  },
  mass: { t: 1, ton: 1, kg: 0.001, lb: 0.00045359237, 'short-ton': 0.90718474, 'long-ton': 1.0160469 },
};
export type Dimension = keyof typeof FACTORS;
export type Unit = keyof typeof FACTORS.length | keyof typeof FACTORS.mass;

export const BASE_UNITS = { length: 'm', mass: 't' } as const;

export const unitOf = dictionary<Unit>({
  m: 'm meter meters metre metres metern mtr metri metros',
  dm: 'dm',
  cm: 'cm centimeter centimeters centimetres zentimeter',
  mm: 'mm millimeter millimeters millimetres',
  km: 'km',
  ft: 'ft feet foot fuss pieds ftin feetinches feetandinches',
  yd: 'yd yds yards',
  in: 'inch inches',
  slu: 'slu slus',
  car: 'cars carlengths wagons wagonlengths wagen wagenlangen',
  t: 't to tonne tonnes tonnen tonnellate toneladas metrictons',
  // Metric in Europe, short in North America.
  ton: 'ton tons',
  kg: 'kg kgs kilogram kilograms kilogramm kilogrammes',
  lb: 'lb lbs pounds',
  'short-ton': 'shortton shorttons uston ustons',
  'long-ton': 'longton longtons imperialtons',
});

export interface Measure {
  dimension: Dimension;
  /** What is met in practice, which tells 1.200 with a decimal point from 1.200 with a thousands point. */
  usual: [least: number, most: number];
  most: number;
}
export const CAR_LENGTH: Measure = { dimension: 'length', usual: [2, 120], most: 500 };
export const CAR_MASS: Measure = { dimension: 'mass', usual: [2, 600], most: 2000 };
export const RAIL_LENGTH: Measure = { dimension: 'length', usual: [10, 100_000], most: 100_000 };

export const isUsual = (value: number, { usual: [least, most] }: Measure): boolean =>
  value >= least && value <= most;

export type DecimalMark = 'point' | 'comma';

/** A number as each decimal mark would have it; missing where that mark makes no sense of it. */
export type Amount = Partial<Record<DecimalMark, number>> & { unit?: Unit };

const WITH_POINT = /^(?:\d*|[1-9]\d{0,2}(?:,\d{3})+|[1-9]\d{0,2}(?:[ '’]\d{3})+)(?:\.\d*)?(?:e[+-]?\d+)?$/i;

function withPoint(digits: string): number | undefined {
  const number = WITH_POINT.test(digits) ? Number(digits.replace(/[, '’]/g, '')) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** Nearly every cell is one, and has one reading. */
const PLAIN_NUMBER = /^\d{1,9}(?:[.,]\d\d?)?$/;

export function parseAmount(cell: Cell): Amount | undefined {
  if (typeof cell === 'number') return { point: cell, comma: cell };
  if (PLAIN_NUMBER.test(cell)) {
    const value = Number(cell.replace(',', '.'));
    return { point: cell.includes(',') ? undefined : value, comma: cell.includes('.') ? undefined : value };
  }
  const text = textOf(cell).normalize('NFKC');
  if (text.length > 40) return undefined;
  const imperial = /^(\d+) ?(?:['’′]|ft)[ -]?(?:(\d+) ?(?:["”]|′′|''|in)?)?$/.exec(text);
  if (imperial && !/^\d+['’]\d{3}$/.test(text)) {
    const feet = Number(imperial[1]) + Number(imperial[2] ?? 0) / 12;
    return { point: feet, comma: feet, unit: 'ft' };
  }
  const [, digits, suffix] =
    /^\+?([.,]?\d(?:[\d.,'’ ]*\d)?(?:e[+-]?\d+)?)[.,]? ?(\p{L}[\p{L} .]*)?$/iu.exec(text) ?? [];
  const unit = suffix ? unitOf(suffix) : undefined;
  if (!digits || (suffix && !unit)) return undefined;
  const point = withPoint(digits);
  const comma = withPoint(digits.replace(/[.,]/g, (mark) => (mark === '.' ? ',' : '.')));
  return point === undefined && comma === undefined ? undefined : { point, comma, unit };
}

/** The decimal mark of a column, if its values show one and only one. */
export function decimalMarkOf(amounts: Amount[]): DecimalMark | undefined {
  const fitsAll = (['point', 'comma'] as const).filter((mark) =>
    amounts.every((amount) => amount[mark] !== undefined),
  );
  return fitsAll.length === 1 ? fitsAll[0] : undefined;
}

export function inBaseUnit(value: number, unit: Unit, dimension: Dimension): number | undefined {
  const factors: Partial<Record<Unit, number>> = FACTORS[dimension];
  const factor = factors[unit];
  if (factor === undefined) return undefined;
  return factor === 1 ? value : Math.round(value * factor * 1e4) / 1e4;
}

interface Context {
  /** For a cell that names no unit of its own. Without either, the value is left out. */
  unit: () => Unit | undefined;
  /** Asked only where both readings are likely. */
  decimalMark: () => DecimalMark | undefined;
  /** In metres, for a length that is counted in cars. */
  carLength?: () => number;
}

/** `59-04` is 59 feet 4 inches in a column of feet. */
export const FEET_AND_INCHES = /^(\d{1,4})[- ](0?\d|1[01])$/;

function amountOf(cell: Cell, context: Context): Amount | undefined {
  const amount = parseAmount(cell);
  const [, feet, inches] = (amount ? undefined : FEET_AND_INCHES.exec(textOf(cell))) ?? [];
  if (feet) return context.unit() === 'ft' ? parseAmount(`${feet}' ${inches}"`) : undefined;
  // Which tons they are is settled for the whole column.
  return amount?.unit === 'ton' ? { ...amount, unit: undefined } : amount;
}

/** A cell in metres or tonnes. */
export function quantity(cell: Cell, measure: Measure, context: Context): number | undefined {
  const { dimension, most } = measure;
  const amount = amountOf(cell, context) ?? refuse(cellMessages.notA(cell, dimension));
  const unit = amount.unit ?? context.unit();
  if (!unit) return undefined;
  const convert = (value: number): number =>
    unit === 'car' && dimension === 'length' && context.carLength
      ? Math.round(value * context.carLength() * 1e4) / 1e4
      : (inBaseUnit(value, unit, dimension) ?? refuse(cellMessages.notA(cell, dimension)));

  const readings = [...new Set([amount.point, amount.comma])]
    .filter((value) => value !== undefined)
    .map(convert);
  const likely = readings.length === 1 ? readings : readings.filter((value) => isUsual(value, measure));
  const mark = likely.length === 1 ? undefined : context.decimalMark();
  const value = likely.length === 1 ? likely[0] : mark && readings[mark === 'point' ? 0 : 1];
  if (value !== undefined && !(value >= 0 && value <= most)) {
    refuse(cellMessages.outOfRange(cell, most, BASE_UNITS[dimension]));
  }
  return value;
}

/** `12`, `12.0`, `12.` or `1,200`. */
export function wholeNumber(cell: Cell): number | undefined {
  const text = textOf(cell).normalize('NFKC');
  if (/^[1-9]\d{0,2}([.,' ]\d{3})+$/.test(text) && typeof cell === 'string')
    return Number(text.replace(/\D/g, ''));
  if (/^\d(\.\d+)?E\+0?\d$/i.test(text)) return Number.isInteger(Number(text)) ? Number(text) : undefined;
  return /^\d{1,15}([.,]0*)?$/.test(text) ? parseInt(text) : undefined;
}
