import type { Basis } from './basis.ts';
import type { Mix } from './mix.ts';
import type { Program, Rule } from './program.ts';
import { Scale } from './scale.ts';

const RULES_A_ROUND = 3;
const MAX_TRIES = 32;
/** Small denominators catch what matters, such as parity in symmetric trains, and keep the factors small. */
const DENOMINATORS = [2, 3, 4, 5, 6, 7, 8];

/** Whole multiples of the tight rows, to be divided by `denominator`. */
interface Multipliers {
  ofRow: Float64Array;
  denominator: number;
}

/**
 * Chvátal–Gomory rules against a fractional mix. Any multiples of rows may be added up and rounded down,
 * so the inverse only suggests which: the rules themselves are worked out in whole numbers.
 */
export function roundingRules(program: Program, basis: Basis, mix: Mix): Rule[] {
  const distinct = new Map<string, Multipliers>();
  for (let c = 0; c < basis.size && distinct.size < MAX_TRIES; c++) {
    const multipliers = basis.columns[c] >= 0 && suggest(basis, c, mix.share[basis.columns[c]]);
    if (multipliers) distinct.set(`${multipliers.ofRow.join()}/${multipliers.denominator}`, multipliers);
  }
  const scale = new Scale(program);
  return [...distinct.values()]
    .map((multipliers) => roundDown(program, basis, scale, multipliers))
    .map(({ rule, loss }) => ({ rule, depth: mix.excessOver(rule) / (loss + 1) }))
    .sort((a, b) => b.depth - a.depth)
    .slice(0, RULES_A_ROUND)
    .map(({ rule }) => rule);
}

/** Row c of the inverse, modulo 1, taken as many times as leaves the most of the share to round away. */
function suggest(basis: Basis, c: number, share: number): Multipliers | undefined {
  if (isWhole(share)) return undefined;
  const row = new Float64Array(basis.size).map((_, r) => basis.inverse.at(c, r));
  const denominator = DENOMINATORS.find((q) => row.every((value) => isWhole(value * q)));
  if (!denominator) return undefined;
  const remainder = (value: number, times: number): number =>
    (((Math.round(value * denominator) * times) % denominator) + denominator) % denominator;
  let best = 1;
  for (let times = 2; times < denominator; times++)
    if (remainder(share, times) > remainder(share, best)) best = times;
  return { ofRow: row.map((value) => remainder(value, best)), denominator };
}

/** Each arc is measured from its destination's key. `loss` is how much the factors gave up in rounding. */
function roundDown(
  program: Program,
  { keys, rows, size }: Basis,
  scale: Scale,
  { ofRow, denominator }: Multipliers,
): { rule: Rule; loss: number } {
  const { n, destinationOf } = program.circle;
  scale.weigh(rows, ofRow, size);
  let limit = 0;
  for (let r = 0; r < size; r++) limit += ofRow[r] * program.limit(rows[r]);
  for (const key of keys) limit -= scale.ofArc[key];

  const factors = new Int32Array(n);
  let loss = 0;
  for (let arc = 0; arc < n; arc++) {
    const factor = (scale.ofArc[arc] - scale.ofArc[keys[destinationOf[arc]]]) / denominator;
    factors[arc] = Math.floor(factor);
    loss += factor - factors[arc];
  }
  return { rule: { factors, limit: Math.floor(limit / denominator) }, loss };
}

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
