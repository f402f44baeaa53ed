import { expect } from 'vitest';
import { idsOf } from './support.ts';

/** The wagons as they really stand, by wagon number. The lead is `engine`. */
export class Crew {
  rows = {};
  fragile = new Set();

  constructor(yard) {
    this.yard = yard;
  }

  row = (name) => (this.rows[name] ??= []);
  placeOf = (id) => Object.keys(this.rows).find((name) => this.rows[name].includes(id));
  remove = (id) => (this.rows[this.placeOf(id)] = this.row(this.placeOf(id)).filter((other) => other !== id));

  take(name, ids, atFarEnd) {
    expect(this.row(name).splice(atFarEnd ? 0 : -ids.length, ids.length)).toEqual(ids);
  }

  pick(name, ids) {
    expect(this.row(name).splice(this.row(name).indexOf(ids[0]), ids.length)).toEqual(ids);
    return ids;
  }

  work(step, ids, onto = step.rail, behind?) {
    const farEnd = this.yard.collectFrom === 'far-end';
    if (step.do === 'hump') return expect(this.row('engine')).toEqual([]);
    if (step.do === 'cut') {
      this.take(this.row('engine').length > 0 ? 'engine' : this.placeOf(ids[0]), ids, true);
      const rolls = !step.handling && this.yard.kind !== 'flat' && onto === step.rail;
      if (rolls) expect([...ids, this.row(onto).at(-1)].filter((id) => this.fragile.has(id))).toEqual([]);
      return this.row(onto).push(...ids);
    }
    if (step.do === 'set-out') return this.row(step.rail).push(...this.pick(step.train, ids));
    if (step.do === 'set-in') {
      const train = this.row(step.train);
      if (behind) expect(train).toContain(behind);
      return train.splice(train.indexOf(behind) + 1, 0, ...this.pick(step.rail, ids));
    }
    this.take(step.rail, ids, step.do === 'couple' && farEnd);
    const row = this.row(step.do === 'pull' ? 'engine' : step.train);
    return step.do === 'couple' && farEnd ? row.push(...ids) : row.unshift(...ids);
  }
}

export const rowsOf = (shift) =>
  Object.fromEntries(shift.now.rows.map(({ place, cars }) => [place.name || 'engine', idsOf(shift, cars)]));
export const filled = (rows) => Object.fromEntries(Object.entries(rows).filter(([, ids]) => ids.length > 0));
