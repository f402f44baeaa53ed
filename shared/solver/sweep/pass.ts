import { type Arcs, type Circle, straightArcs } from '../circle.ts';
import type { Search } from '../search.ts';
import { BEFORE_GAP, Boundary, IN_GAP, STRAIGHT } from './boundary.ts';
import { Layer } from './layer.ts';
import { splitsAhead, type Timetable } from './timetable.ts';

const STATES_A_STEP = 2048;
const WORK_A_CELL = 8;

export interface Question {
  /** The most destinations under way at one car. */
  width: number;
  /** The rails less the splits. */
  idle: number;
  maxSplits: number;
  /** Whether all arcs must be connected to the seam. Without that, this is the paper's program as printed. */
  connected: boolean;
}

/** The arcs with the fewest splits, if any keep within the question's limits. */
export type Answer = { arcs: Arcs; splits: number } | 'none' | 'too-large';

/** One run of the dynamic program, from the first car to the last. */
export class Pass {
  private readonly circle: Circle;
  private readonly table: Timetable;
  private readonly question: Question;
  private readonly ahead: Int32Array;
  private readonly state: Boundary;
  private before: Layer;
  private after: Layer;

  constructor(circle: Circle, table: Timetable, question: Question) {
    this.circle = circle;
    this.table = table;
    this.question = question;
    this.ahead = splitsAhead(table, question.idle);
    this.state = new Boundary(question.width, question.maxSplits);
    this.before = new Layer(this.state.keyLength, this.state.row.length);
    this.after = new Layer(this.state.keyLength, this.state.row.length);
  }

  *run(): Search<Answer> {
    const { state } = this;
    yield this.circle.n;
    this.after.reset(1);
    this.after.add(state.row);
    for (let car = 0, visited = 0; car < this.circle.n; car++) {
      this.nextLayer();
      for (let index = 0; index < this.before.count; index++) {
        this.advance(index, car);
        if (this.after.overflowed) return 'too-large';
        if (++visited % STATES_A_STEP === 0) yield STATES_A_STEP * WORK_A_CELL * state.row.length;
      }
      if (this.after.count === 0) return 'none';
    }
    return this.cheapest();
  }

  private nextLayer(): void {
    const spent = this.before;
    this.before = this.after;
    this.after = spent;
    // A state has three successors at most: straight, before the gap, and in it.
    spent.reset(3 * this.before.count);
  }

  private advance(index: number, car: number): void {
    const { state, before } = this;
    const slot = this.table.slot[car];
    before.read(index, state.row);
    if (this.circle.previous[car] >= car) {
      state.open(slot, STRAIGHT);
      this.cross(car);
      if (this.table.toCome[car] === 0) return;
      before.read(index, state.row);
      state.split(slot);
    } else if (state.role(slot) === IN_GAP) {
      state.close(slot);
      state.recordSplit(car);
    }
    this.cross(car);
  }

  /** Takes the state across the car, and adds what it can become on the other side. */
  private cross(car: number): void {
    const { state } = this;
    const { idle, maxSplits, connected } = this.question;
    if (state.splits + this.ahead[car + 1] > maxSplits) return;
    const load = state.netLoad();
    if (load > idle || (load === idle && connected && !state.detach())) return;

    const slot = this.table.slot[car];
    const toCome = this.table.toCome[car];
    if (state.role(slot) === BEFORE_GAP) {
      if (toCome > 1) this.keep();
      state.open(slot, IN_GAP);
    } else if (state.role(slot) === STRAIGHT && toCome === 0) state.close(slot);
    this.keep();
  }

  private keep(): void {
    if (this.question.connected) this.state.normalise();
    this.after.add(this.state.row);
  }

  private cheapest(): Answer {
    const { state, after, circle } = this;
    let best: Answer = 'none';
    for (let index = 0; index < after.count; index++) {
      after.read(index, state.row);
      if (best !== 'none' && best.splits <= state.splits) continue;
      best = { arcs: straightArcs(circle), splits: state.splits };
      for (const arc of state.splitArcs()) best.arcs[circle.destinationOf[arc]] = arc;
    }
    return best;
  }
}
