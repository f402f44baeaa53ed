import { isUicNumber, uicCheckDigit } from '../model/car.ts';
import { nameKey } from '../model/text.ts';
import { cellMessages, refuse } from './messages.ts';

const SCIENTIFIC = /^(\d)(?:[.,](\d+)e\+?|e\+)(\d+)$/i;
const UIC_ANYWHERE = /(?<!\d)\d\d ?\d\d ?\d{4} ?\d{3}[ -]?\d(?!\d)/g;
/** As painted, with the letters that stand between and after the digits: `31 RIV 80 D-DB 5377 001-8 Eanos`. */
const UIC_WITH_LETTERS =
  /^(?:[A-Z]+-[A-Z]+ )?\d\d ?(?:[A-Z][A-Z -]*)?\d\d ?(?:[A-Z][A-Za-z -]*)?\d{3} ?\d ?\d{3} ?-? ?\d(?: [A-Z][A-Za-z -]*)?$/;

export const hasRightCheckDigit = (id: string): boolean => uicCheckDigit(id) === Number(id[11]);
export const uicNumbersIn = (text: string): number =>
  text.length < 12 ? 0 : (text.match(UIC_ANYWHERE)?.length ?? 0);
/** The UIC numbers and North American marks in a text. A UN number is none. */
export const carsNamedIn = (text: string): string[] => [
  ...(text.match(UIC_ANYWHERE) ?? []).map((number) => number.replace(/\D/g, '')),
  ...(text.match(/\b(?!UN|NA|RID)[A-Z]{1,4} ?\d{1,6}\b(?! ?\d\d)/g) ?? []),
];
export const isNorthAmerican = (text: string): boolean => /^[A-Z]{2,4} ?\d{1,6}$/.test(text);

/** The twelve digits of a UIC number, however it was typed. */
export function uicDigits(text: string): string | undefined {
  if (isUicNumber(text)) return text;
  if (text.length < 12 || text.length > 60 || !/(?:\p{N}\P{N}*){12}/u.test(text)) return undefined;
  const typed = text.normalize('NFKC').replace(/[\p{Pd}−]/gu, '-');
  const bare = typed.replace(/^(\d{12})[.,]0+$/, '$1').replace(/[\s.,'’/_-]/g, '');
  if (isUicNumber(bare)) return bare;
  return UIC_WITH_LETTERS.test(typed) ? typed.replace(/\D/g, '') : undefined;
}

/** A UIC number with the right check digit, which few other numbers are by chance. */
export function isSoundUic(text: string): boolean {
  const digits = uicDigits(text);
  return digits !== undefined && hasRightCheckDigit(digits);
}

/** A car's id from its text. Refuses a number whose last digits a spreadsheet has lost. */
export function carId(written: string): string {
  const text = written.replace(/^="(.+)"$/, '$1');
  const scientific = SCIENTIFIC.exec(text);
  if (scientific) {
    const [, first, rest = '', exponent] = scientific;
    return rest.length === Number(exponent) ? carId(first + rest) : refuse(cellMessages.rounded(text));
  }
  const uic = uicDigits(text);
  // 3.18054E+11, once it is formatted as a number again.
  if (uic?.endsWith('000000') && !hasRightCheckDigit(uic)) refuse(cellMessages.rounded(text));
  return uic ?? text;
}

/** Equal for ids that mean one car, such as `ATSF 1234` and `atsf1234`. */
export const carKey = (id: string): string =>
  isUicNumber(id) ? id : nameKey(id).replace(/^([A-Z]+)[ -](?=\d+$)/, '$1');
