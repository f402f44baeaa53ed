/** One code and one colour for a destination, wherever in the yard it is shown. */
import { z } from 'zod';
import { nameSchema } from './car.ts';
import { nameKey } from './text.ts';

export const codeSchema = z.string().trim().min(1).max(4);

/** A yard's own code for a destination. Without one, the destination has the code that follows from its name. */
export const givenCodeSchema = z.strictObject({ destination: nameSchema, code: codeSchema.optional() });
export type GivenCode = z.infer<typeof givenCodeSchema>;

/** The code tells destinations apart where colour alone would not. */
export interface Swatch {
  code: string;
  fill: string;
  ink: string;
}

const HUES = [250, 80, 150, 25, 305, 195, 115, 350, 55, 275];
const SHADES = [
  { lightness: 0.83, chroma: 0.1, ink: '#111820' },
  { lightness: 0.47, chroma: 0.1, ink: '#ffffff' },
  { lightness: 0.94, chroma: 0.045, ink: '#111820' },
];
const UNKNOWN: Swatch = { code: '?', fill: 'oklch(0.88 0 0)', ink: '#111820' };

/** Codes for the destination at `index`, the most telling first. They never run out. */
function* codesFor(name: string, index: number): Generator<string, never> {
  const parts = (name.normalize('NFKC').match(/[\p{L}\p{N}]+/gu) ?? []).map((part) => [...part]);
  const [first = '', ...rest] = parts.flat();
  const number = name.match(/(?<!\d)\d{1,2}$/);
  if (number && rest.length > 1) yield number[0];
  if (parts.length > 1) yield first + parts[1][0];
  if (first && rest.length === 0) yield first;
  // A small L reads as a capital I.
  for (const letter of rest) yield first + (letter === 'l' ? 'L' : letter);
  for (let digit = 1; digit < 10; digit++) yield first + digit;
  for (let count = index + 1; ; count++) yield String(count);
}

function colourAt(index: number): Omit<Swatch, 'code'> {
  const { lightness, chroma, ink } = SHADES[Math.floor(index / HUES.length) % SHADES.length];
  return { fill: `oklch(${lightness} ${chroma} ${HUES[index % HUES.length]})`, ink };
}

/**
 * `destinations` are the oldest first, and each swatch depends only on those before it. A station has the swatch of
 * its block. A name that is not listed is grey. A code that the yard has given stays with the first destination that has it.
 */
export function swatchesOf(
  destinations: readonly string[],
  blockOf: (station: string) => string = (station) => station,
  given: readonly GivenCode[] = [],
): (destination: string | undefined) => Swatch {
  const swatches = new Map<string, Swatch>();
  const own = new Map<string, string>();
  const taken = new Set<string>();
  for (const { destination, code } of given) {
    if (!code || taken.has(code.toUpperCase())) continue;
    own.set(nameKey(destination), code);
    taken.add(code.toUpperCase());
  }
  for (const name of [...new Set(destinations)].map(blockOf)) {
    const key = nameKey(name);
    if (!key || swatches.has(key)) continue;
    const codes = codesFor(name, swatches.size);
    let code = own.get(key) ?? codes.next().value;
    while (!own.has(key) && taken.has(code.toUpperCase())) code = codes.next().value;
    taken.add(code.toUpperCase());
    swatches.set(key, { code, ...colourAt(swatches.size) });
  }

  // A drawing asks once for each car, and comparing names is slow.
  const asked = new Map<string, Swatch>();
  return (destination = '') => {
    const swatch = asked.get(destination) ?? swatches.get(nameKey(blockOf(destination))) ?? UNKNOWN;
    asked.set(destination, swatch);
    return swatch;
  };
}
