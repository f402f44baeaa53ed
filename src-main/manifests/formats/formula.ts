// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first. Text that has
// such an apostrophe of its own gets one more, so that 's-Hertogenbosch and '=1 both come back as they were.

const guardStart = (text: string): string => (/^['\s]*[=+\-@]|^'*[\t\r]/.test(text) ? `'${text}` : text);

export const unguardStart = (text: string): string =>
  text.startsWith("'") && guardStart(text.slice(1)) === text ? text.slice(1) : text;

// One that expects semicolons or tabs starts a cell after each of them, and after a line break, whatever is quoted.

export const guardFormula = (text: string): string =>
  guardStart(text.replace(/[;\t\r\n](?=['" ]*[=+\-@])/g, "$&'"));

export const unguardFormula = (text: string): string =>
  unguardStart(text).replace(/([;\t\r\n])'(?=['" ]*[=+\-@])/g, '$1');

/** Whether a file with this header is an export that guards inside its cells. Those without these columns did not. */
export const guardsInside = (header: string[]): boolean =>
  header.some((cell) => /^(booked_on|occupied_at)\b/.test(cell));
