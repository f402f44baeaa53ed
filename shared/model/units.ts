import type { Language } from './text.ts';

export const LENGTH_UNITS = ['m', 'ft'] as const;
export type LengthUnit = (typeof LENGTH_UNITS)[number];

export const METRES_IN: Record<LengthUnit, number> = { m: 1, ft: 0.3048 };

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

export const formatMass = (tonnes: number, language: Language): string =>
  `${numberFormats[language].format(tonnes)} t`;
