/** A number where the file stores one, and so leaves no doubt about its decimal mark. */
export type Cell = string | number;

export const TERMINAL_COLOUR = /(?![\t-\r])\p{Cc}\[[\d;]*m/gu;

/** A cell's text on one line, without invisible characters. */
export function textOf(cell: Cell | undefined): string {
  const text = String(cell ?? '');
  if (!/[^ -~À-ž]| {2}/.test(text)) return text.trim();
  return text
    .replace(TERMINAL_COLOUR, '')
    .replace(/[\u00ad\u200b\u200e\u200f\u2060\ufeff]/g, '')
    .replace(/[\s\p{Cc}]+/gu, ' ')
    .trim()
    .normalize('NFC');
}

/** A train's or a UN number as it was before a spreadsheet formatted it as `4,711` or `4711.0`. */
export const unformatted = (text: string): string =>
  /^([1-9]\d?[.,' ]\d{3}|\d+)([.,]00?)?$/.test(text) ? text.replace(/[.,]00?$/, '').replace(/\D/g, '') : text;
