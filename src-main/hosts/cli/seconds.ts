import { InvalidArgumentError } from 'commander';

/** Reads the value of `--time-limit`. With 0, the first plan is the answer. */
export function seconds(text: string): number {
  const value = Number(text);
  if (text.trim() !== '' && Number.isFinite(value) && value >= 0) return value;
  throw new InvalidArgumentError('Give a number of seconds, such as 10 or 0.5.');
}
