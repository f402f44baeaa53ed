/** How a destination is drawn. The code tells destinations apart where colour alone would not. */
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

/** Codes for a name, the most telling first. They never run out. */
function* codesFor(name: string): Generator<string, never> {
  const parts = (name.match(/[\p{L}\p{N}]+/gu) ?? []).map((part) => [...part]);
  const [first = '', ...rest] = parts.flat();
  const number = name.match(/(?<!\d)\d{1,2}$/);
  if (number && rest.length > 1) yield number[0];
  if (parts.length > 1) yield first + parts[1][0];
  if (first && rest.length === 0) yield first;
  for (const letter of rest) yield first + letter;
  for (let count = 1; ; count++) yield count < 10 ? first + count : String(count);
}

/** A swatch for each destination, in the order of first appearance. */
export function swatchesOf(cars: { destination: string }[]): (destination: string) => Swatch {
  const names = [...new Set(cars.map(({ destination }) => destination))];
  const taken = new Set<string>();
  const codes = new Map<string, string>();
  // Short names go first, so that a destination called "Ba" is not robbed of its name by Basel.
  for (const name of names.toSorted((a, b) => Math.min(a.length, 3) - Math.min(b.length, 3))) {
    for (const code of codesFor(name)) {
      if (taken.has(code.toUpperCase())) continue;
      taken.add(code.toUpperCase());
      codes.set(name, code);
      break;
    }
  }
  const indexOf = new Map(names.map((name, index) => [name, index]));
  return (destination) => {
    const index = indexOf.get(destination) ?? 0;
    const { lightness, chroma, ink } = SHADES[Math.floor(index / HUES.length) % SHADES.length];
    const fill = `oklch(${lightness} ${chroma} ${HUES[index % HUES.length]})`;
    return { code: codes.get(destination) ?? '', fill, ink };
  };
}
