import type { Figures } from '../../shared/model/shift.ts';

const SHOWN = ['missed', 'extraMinutes', 'pulls', 'rehumped', 'cuts', 'seconds'] as const;
export type Figure = (typeof SHOWN)[number];

/** Those that a plan has, the weightiest first, each with how much more it is than `before`. */
export const figuresOf = (
  figures: Figures,
  before: Figures = {},
): { name: Figure; value: number; more: number }[] =>
  SHOWN.flatMap((name) => {
    const value = figures[name];
    if (value === undefined) return [];
    return { name, value: Math.round(value), more: Math.round(value) - Math.round(before[name] ?? value) };
  });

/** Seconds as `12:05`, and any other figure as it is. */
export const showFigure = (name: Figure, value: number): string =>
  name === 'seconds' ? `${Math.floor(value / 60)}:${String(value % 60).padStart(2, '0')}` : String(value);
