import { Parts } from '../parts.ts';
import type { Mix } from './mix.ts';
import type { Program, Rule } from './program.ts';

const RULES_A_ROUND = 8;

/** Rules against the parts of a mix that the walk from the seam cannot reach without an edge as `thin` as this. */
export function loopRules(program: Program, mix: Mix, thin: number): Rule[] {
  const { n, previous } = program.circle;
  const used = mix.arcsAbove(thin);
  const parts = new Parts(n);
  for (let car = 0; car < n; car++) if (mix.excess[car] < -thin) parts.join(car, (car + 1) % n);
  for (const arc of used) parts.join(arc, (previous[arc] + 1) % n);

  const witnesses = new Map<number, number>();
  for (const arc of used) {
    const part = parts.of(arc);
    if (part !== 0 && mix.share[arc] >= mix.share[witnesses.get(part) ?? arc]) witnesses.set(part, arc);
  }
  return [...witnesses]
    .slice(0, RULES_A_ROUND)
    .map(([part, witness]) => leavingRule(program, (gap) => parts.of(gap % n) === part, witness));
}

/**
 * If the destination of `witness` starts or ends in a set of gaps without the seam, the walk must leave that set:
 * along an arc, or idle across a car whose load is below the rails.
 */
function leavingRule({ circle, rails }: Program, inside: (gap: number) => boolean, witness: number): Rule {
  const { n, destinationOf, previous } = circle;
  const exitsBefore = new Int32Array(n + 1);
  for (let car = 0; car < n; car++)
    exitsBefore[car + 1] = exitsBefore[car] + Number(inside(car) && !inside(car + 1));
  const exits = exitsBefore[n];

  const factors = previous.map((last, arc) => {
    const exitsCovered = exitsBefore[last + 1] - exitsBefore[arc] + (last < arc ? exits : 0);
    const leaves = inside(arc) && !inside(last + 1);
    const enters = destinationOf[arc] === destinationOf[witness] && (inside(arc) || inside(last + 1));
    return exitsCovered - Number(leaves) + Number(enters);
  });
  return { factors, limit: rails * exits };
}
