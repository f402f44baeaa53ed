/** What is said about a single cell, in a file or in the grid. */
import { Refusal } from '../model/refusal.ts';
import type { Text } from '../model/text.ts';

export function refuse(cause: Text): never {
  throw new Refusal('input', cause);
}

export const text = (en: string, de: string): Text => ({ en, de });

/** A file's own words, short and harmless enough for a message. */
export function shown(value: string | number, most = 60): string {
  const whole = String(value);
  return whole.slice(0, most).replace(/\p{Cc}/gu, ' ') + (whole.length > most ? '…' : '');
}

/** In the quotation marks of each language. */
export const en = (value: string | number): string => `"${shown(value)}"`;
export const de = (value: string | number): string => `„${shown(value)}“`;

const EXPECTED = {
  length: text('a length, such as 19.9 or 65 ft', 'eine Länge, etwa 19,9 oder 65 ft'),
  mass: text('a mass, such as 62.5 or 62500 kg', 'eine Masse, etwa 62,5 oder 62500 kg'),
  speed: text('a speed, such as 100 or 60 mph', 'eine Geschwindigkeit, etwa 100 oder 60 mph'),
  brake: text('P, G or off', 'P, G oder aus'),
  count: text('a whole number', 'eine ganze Zahl'),
  time: text('a time, such as 2026-03-09 06:15', 'eine Zeit, etwa 09.03.2026 06:15'),
  yesNo: text('yes or no', 'ja oder nein'),
  end: text('front or rear', 'vorn oder hinten'),
  id: text('a wagon number', 'eine Wagennummer'),
};
type Expected = keyof typeof EXPECTED;

export const cellMessages = {
  notA: (value: string | number, expected: Expected) =>
    text(
      `${en(value)} is not ${EXPECTED[expected].en}.`,
      `Statt ${de(value)} wird ${EXPECTED[expected].de} erwartet.`,
    ),
  outOfRange: (value: string | number, most: number, unit: string) =>
    text(
      `${en(value)} is not between 0 and ${most} ${unit}. Check the value and its unit.`,
      `${de(value)} liegt nicht zwischen 0 und ${most} ${unit}. Prüfen Sie Wert und Einheit.`,
    ),
  unusual: (value: number, unit: string) =>
    text(
      `${value} ${unit} is unusual for a wagon. Check the value and its unit.`,
      `${String(value).replace('.', ',')} ${unit} ist für einen Wagen ungewöhnlich. Prüfen Sie Wert und Einheit.`,
    ),
  rounded: (value: string | number) =>
    text(
      `${en(value)} is a wagon number that a spreadsheet has rounded. Format the column as text and enter the numbers again.`,
      `${de(value)} ist eine Wagennummer, die eine Tabellenkalkulation gerundet hat. Formatieren Sie die Spalte als Text und geben Sie die Nummern neu ein.`,
    ),
  checkDigit: (id: string, digit: number) =>
    text(
      `Wagon ${id} has a wrong check digit (${digit} would fit). Check the number.`,
      `Wagen ${id} hat eine falsche Prüfziffer (${digit} würde passen). Prüfen Sie die Nummer.`,
    ),
  nearMiss: (name: string, other: string) =>
    text(
      `${en(name)} is much like ${en(other)}. They were kept as two destinations; correct one if they are the same.`,
      `${de(name)} ähnelt ${de(other)}. Beide bleiben eigene Ziele; berichtigen Sie eines, falls dasselbe gemeint ist.`,
    ),
};
