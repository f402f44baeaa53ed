import type { Search } from '../search.ts';
import type { Incumbent } from '../incumbent.ts';
import { Cases } from './cases.ts';
import { loopRules } from './loop-rules.ts';
import { TOLERANCE } from './mix.ts';
import type { Program, Rule } from './program.ts';
import { roundingRules } from './rounding-rules.ts';
import { Simplex } from './simplex.ts';
import { Weighing } from './weighing.ts';

/** Guards against cycling. A case that is not settled by then is divided, which is always sound. */
const MAX_PIVOTS = 20_000;
const PIVOTS_A_ROUNDING = 256;
/** Less overload than this is not worth an exact check, and a rule that is broken by less is not worth a row. */
const LEAST_OVERLOAD = 1e-6;
const LEAST_BREACH = 0.05;
/** How often to add rounding rules before the first fork. */
const ROUNDS = 20;
/** A part that hangs on the rest by edges with so small a share may be a loop in disguise. */
const THIN_EDGES = [TOLERANCE, 0.2, 0.4, 0.6, 0.8];

export interface Effort {
  /** Decides among arcs that tie, so that each attempt goes its own way. */
  seed: number;
  /** How many dead ends and loops to put up with. */
  patience: number;
  /** Whether to look hard for rules. Most trains need none. */
  thorough: boolean;
}

/** One branch-and-cut search for a plan on the program's rails, or for the proof that there is none. */
export class Attempt {
  /** Whether the search had to stop for lack of memory. */
  tooLarge = false;
  private readonly incumbent: Incumbent;
  private readonly program: Program;
  private readonly thinEdges: number[];
  private readonly simplex: Simplex;
  private readonly cases: Cases;
  private readonly weighing: Weighing;
  private patience: number;
  private rounds: number;

  constructor(incumbent: Incumbent, program: Program, { seed, patience, thorough }: Effort) {
    program.allowAll();
    this.incumbent = incumbent;
    this.program = program;
    this.patience = patience;
    this.rounds = thorough ? ROUNDS : 0;
    this.thinEdges = thorough ? THIN_EDGES : [TOLERANCE];
    this.simplex = new Simplex(program, seed);
    this.cases = new Cases(program, this.simplex.basis);
    this.weighing = new Weighing(program);
  }

  *run(): Search {
    const { incumbent, program, cases } = this;
    while (incumbent.isOpenAt(program.rails) && this.patience >= 0) {
      this.tooLarge = cases.full || this.simplex.basis.full;
      if (this.tooLarge) return;
      const refuted = yield* this.relax();
      if (refuted && cases.atRoot && program.rules.length === 0)
        return incumbent.offerBound(this.weighing.bound());
      if (!refuted && this.narrow()) continue;
      if (!cases.next()) return incumbent.offerBound({ value: program.rails + 1, proof: 'branching' });
      this.patience--;
      yield this.simplex.basis.size ** 3 / 4;
    }
  }

  /** Solves the case at hand in fractions. True if it is refuted on the way. */
  private *relax(): Search<boolean> {
    const { incumbent, program, simplex } = this;
    const { basis, mix } = simplex;
    for (let pivots = 1; pivots <= MAX_PIVOTS && incumbent.isOpenAt(program.rails); pivots++) {
      const moved = simplex.pivot();
      yield 4 * program.circle.n + basis.size ** 2;
      if (mix.overload > LEAST_OVERLOAD && this.weighing.refutes(basis.rows, basis.weights, basis.size))
        return true;
      if (!moved) break;
      if (pivots % PIVOTS_A_ROUNDING === 0) incumbent.offerArcs(mix.rounded());
    }
    return false;
  }

  /** Tries the mix as a plan, then adds rules against it or forks. False if the case holds nothing more. */
  private narrow(): boolean {
    const { incumbent, program, cases } = this;
    const { basis, mix } = this.simplex;
    const arcs = mix.rounded();
    incumbent.offerArcs(arcs);
    if (!incumbent.isOpenAt(program.rails)) return true;

    if (
      incumbent.goal === 'rails' &&
      this.thinEdges.some((thin) => this.adopt(loopRules(program, mix, thin)))
    ) {
      this.patience--;
      return true;
    }
    const runnerUp = mix.runnerUp(arcs);
    if (runnerUp < 0) return this.forkAnywhere();
    if (cases.atRoot && this.rounds-- > 0 && this.adopt(roundingRules(program, basis, mix))) return true;

    const favourite = arcs[program.circle.destinationOf[runnerUp]];
    if (!program.allows(favourite) || !program.allows(runnerUp)) return this.forkAnywhere();
    cases.fork(favourite, runnerUp);
    return true;
  }

  private adopt(rules: Rule[]): boolean {
    const broken = rules.filter((rule) => this.simplex.mix.excessOver(rule) > LEAST_BREACH);
    return broken.map((rule) => this.program.adopt(rule)).includes(true);
  }

  /** For when the mix gives no hint. Once every arc is fixed, trying that one plan settles the case. */
  private forkAnywhere(): boolean {
    const { circle, low, high } = this.program;
    const open = low.findIndex((first, d) => high[d] - first > 1);
    if (open >= 0) this.cases.fork(circle.cars[low[open]], circle.cars[high[open] - 1]);
    else this.incumbent.offerArcs(low.map((first) => circle.cars[first]));
    return open >= 0 || !this.incumbent.isOpenAt(this.program.rails);
  }
}
