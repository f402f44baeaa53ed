export function timed<T>(work: () => T): { result: T; ms: number } {
  const started = performance.now();
  const result = work();
  return { result, ms: performance.now() - started };
}

export const sum = (values: number[]): number => values.reduce((a, b) => a + b, 0);

export const geometricMean = (values: number[]): number =>
  Math.exp(sum(values.map(Math.log)) / values.length);

/** The least value that at least this share of the values do not exceed. */
export const quantile = (values: number[], share: number): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1];

/** Three significant digits. */
export const rounded = (value: number): string => value.toLocaleString('en', { maximumSignificantDigits: 3 });

export function show(label: string, figure: string, target?: { text: string; met: boolean }): void {
  const verdict = target ? `target ${target.text}: ${target.met ? 'met' : 'MISSED'}` : '';
  console.log(`  ${label.padEnd(34)} ${figure.padEnd(38)} ${verdict}`.trimEnd());
}
