import { afterEach, expect, test, vi } from 'vitest';
import { Random } from '../../bench/random.ts';
import { palindrome, uniform } from '../../bench/shapes.ts';
import { raiseBound } from '../../shared/solver/branching/branching.ts';
import { Inverse } from '../../shared/solver/branching/inverse.ts';
import { loopRules } from '../../shared/solver/branching/loop-rules.ts';
import { Program } from '../../shared/solver/branching/program.ts';
import { roundingRules } from '../../shared/solver/branching/rounding-rules.ts';
import { Simplex } from '../../shared/solver/branching/simplex.ts';
import { loadsOf, toCircle } from '../../shared/solver/circle.ts';
import { density, solve } from '../../shared/solver/solve.ts';
import { Incumbent } from '../../shared/solver/incumbent.ts';
import { tour } from '../../shared/solver/tour.ts';

afterEach(() => vi.restoreAllMocks());

function* choicesOfArcs(circle, chosen = []) {
  const d = chosen.length;
  if (d === circle.t) return yield Int32Array.from(chosen);
  for (const arc of circle.cars.subarray(circle.offset[d], circle.offset[d + 1]))
    yield* choicesOfArcs(circle, [...chosen, arc]);
}

function isPlan({ circle, rails }, arcs) {
  const loads = loadsOf(circle, arcs);
  return Math.max(...loads) <= rails && tour(circle, arcs, rails - loads[circle.n] + 1).length === circle.t;
}

test.each([
  ['loop', (random) => uniform(random, 20, 4), ({ program, mix }) => loopRules(program, mix, 1e-7)],
  [
    'rounding',
    (random) => palindrome(random, 22, 7),
    ({ program, basis, mix }) => roundingRules(program, basis, mix),
  ],
])('a %s rule rules out the mix it was made for, and no plan', (_, make, rulesFor) => {
  const random = new Random(1);
  for (let plansTried = 0; plansTried < 300;) {
    const train = make(random);
    const program = new Program(toCircle(train), density(train));
    const simplex = new Simplex(program, 0);
    while (simplex.pivot());
    for (const rule of rulesFor(simplex)) {
      expect(simplex.mix.excessOver(rule)).toBeGreaterThan(0);
      for (const arcs of choicesOfArcs(program.circle).filter((arcs) => isPlan(program, arcs))) {
        expect(arcs.reduce((sum, arc) => sum + rule.factors[arc], 0)).toBeLessThanOrEqual(rule.limit);
        plansTried++;
      }
    }
  }
});

test.each([
  ['a little off', (random, value) => value + 0.2 * (random.fraction() - 0.5)],
  ['now and then not a number', (random, value) => (random.fraction() < 0.02 ? NaN : value)],
])('the answer is exact even if floating point is %s', (_, spoil) => {
  const random = new Random(2);
  const { at } = Inverse.prototype;
  vi.spyOn(Inverse.prototype, 'at').mockImplementation(function (c, r) {
    return spoil(random, at.call(this, c, r));
  });
  for (let i = 0; i < 100; i++) {
    const train = uniform(random, 16, 5);
    const { rails } = solve(train, { method: 'subset' });
    const incumbent = new Incumbent(toCircle(train), 'rails');
    Array.from(raiseBound(incumbent));
    expect([incumbent.bound.value, incumbent.best], `${train}`).toEqual([rails, rails]);
  }
});
