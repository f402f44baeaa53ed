// A spreadsheet runs a CSV cell that starts like a formula, unless an apostrophe comes first. Text that has
// such an apostrophe of its own gets one more, so that 's-Hertogenbosch and '=1 both come back as they were.

export const guardFormula = (text: string): string =>
  /^['\s]*[=+\-@]|^'*[\t\r]/.test(text) ? `'${text}` : text;

export const unguardFormula = (text: string): string =>
  text.startsWith("'") && guardFormula(text.slice(1)) === text ? text.slice(1) : text;
