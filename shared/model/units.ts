import type { Language, Text } from './text.ts';

export const LENGTH_UNITS = ['m', 'ft'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export const MASS_UNITS = ['t', 'short-ton'] as const;
export type MassUnit = (typeof MASS_UNITS)[number];

export interface Units {
  lengthUnit: LengthUnit;
  /** Tonnes if left out. */
  massUnit?: MassUnit;
}

export const METRES_IN: Record<LengthUnit, number> = { m: 1, ft: 0.3048 };
export const TONNES_IN: Record<MassUnit, number> = { t: 1, 'short-ton': 0.90718474 };
export const MASS_SYMBOLS: Record<MassUnit, string> = { t: 't', 'short-ton': 'tons' };

const numberFormats: Record<Language, Intl.NumberFormat> = {
  en: new Intl.NumberFormat('en', { maximumFractionDigits: 1, useGrouping: false }),
  de: new Intl.NumberFormat('de', { maximumFractionDigits: 1, useGrouping: false }),
};

export function formatLength(
  metres: number,
  unit: LengthUnit,
  language: Language,
  decimals: 0 | 1 = 1,
): string {
  const length = metres / METRES_IN[unit];
  return `${numberFormats[language].format(decimals ? length : Math.round(length))} ${unit}`;
}

export function formatMass(
  tonnes: number,
  language: Language,
  unit: MassUnit = 't',
  decimals: 0 | 1 = 1,
): string {
  const mass = tonnes / TONNES_IN[unit];
  return `${numberFormats[language].format(decimals ? mass : Math.round(mass))} ${MASS_SYMBOLS[unit]}`;
}

/** What a message quotes stays as it was written. */
const QUOTED_OR_MEASURED = /["“„][^"“”]*["“”]|(?<![\p{L}\d.,:/-])(\d+(?:[.,]\d+)?) ([mt])(?![\p{L}\d/])/gu;

/** Messages are written, and stored, with metres and tonnes. This gives one in its reader's language and units. */
export function inUnits(text: Text, language: Language, { lengthUnit, massUnit = 't' }: Units): string {
  if (lengthUnit === 'm' && massUnit === 't') return text[language];
  return text[language].replace(QUOTED_OR_MEASURED, (whole, figure?: string, unit?: string) => {
    if (figure === undefined || unit === lengthUnit || unit === massUnit) return whole;
    const value = Number(figure.replace(',', '.'));
    const decimals = value < 30 && !Number.isInteger(value) ? 1 : 0;
    return unit === 'm'
      ? formatLength(value, lengthUnit, language, decimals)
      : formatMass(value, language, massUnit, decimals);
  });
}
