/** A yard as a crew would see it: rows of wagon numbers. It shares nothing with the product's standing. */
import { expect } from 'vitest';

const mayNotBeBumped = ({ defective, restrictions }) => defective || restrictions?.includes('set-down');

export class ModelYard {
  collectFrom = 'far-end';
  /** `{ name, lengthM, closed, occupiedM, cars }`, the cars from the far end. */
  rails = [];
  /** By id: `{ list, humpEnd, deleted, tooLate }`. */
  trains = new Map();
  /** By the train that a job began with: `{ lead, outbound }`. */
  engines = new Map();
  /** By number. */
  wagons = new Map();
  gone = [];

  copy() {
    return Object.assign(new ModelYard(), structuredClone({ ...this }));
  }

  rail(name) {
    return this.rails.find((rail) => rail.name === name);
  }

  engine(key) {
    if (!this.engines.has(key)) this.engines.set(key, { lead: [], outbound: [] });
    return this.engines.get(key);
  }

  get rows() {
    const engines = [...this.engines.values()].flatMap(({ lead, outbound }) => [lead, outbound]);
    return [...this.rails.map(({ cars }) => cars), ...engines, this.gone];
  }

  /** Whoever is on the list and nowhere else is still to come. */
  arrival(trainId) {
    const { list, humpEnd, deleted, tooLate = [] } = this.trains.get(trainId);
    const elsewhere = new Set([...this.rows.flat(), ...tooLate]);
    return deleted ? [] : (humpEnd === 'rear' ? list.toReversed() : list).filter((id) => !elsewhere.has(id));
  }

  /** Nobody waits for a wagon that is put on the list of a train that has left. */
  relist(train, list) {
    train.tooLate?.push(...list.filter((id) => !train.list.includes(id)));
    train.list = list;
  }

  /** The outbound train leaves. Returns what brings it back. */
  leave({ engine, trainIds }) {
    const putBack = this.put([...this.engine(engine).outbound], this.gone);
    for (const id of trainIds) this.trains.get(id).tooLate = [];
    return () => {
      putBack();
      for (const id of trainIds) delete this.trains.get(id).tooLate;
    };
  }

  atHump({ engine, trainIds }) {
    return [...this.engine(engine).lead, ...trainIds.flatMap((id) => this.arrival(id))];
  }

  excess({ cars, lengthM, occupiedM = 0 }) {
    return cars.reduce((metres, id) => metres + this.wagons.get(id).lengthM, occupiedM) - lengthM;
  }

  /** Takes wagons out of their rows, and returns what puts them back there. */
  lift(ids) {
    const found = this.rows.flatMap((row) =>
      row.flatMap((id, index) => (ids.includes(id) ? { id, row, index } : [])),
    );
    for (const { row, index } of found.toReversed()) row.splice(index, 1);
    return () => {
      this.lift(ids);
      for (const { id, row, index } of found) row.splice(index, 0, id);
    };
  }

  put(ids, row, index = Infinity) {
    const putBack = this.lift(ids);
    row.splice(index, 0, ...ids);
    return putBack;
  }

  /** Does one task of the crew's paper, and fails if that cannot or may not be done. Returns what reverses it. */
  work(job, { do: kind, rail: name, ids, handling }) {
    const rail = this.rail(name);
    const { lead, outbound } = this.engine(job.engine);
    const facts = (numbers) => numbers.map((id) => this.wagons.get(id));
    if (kind === 'cut') {
      expect(this.atHump(job).slice(0, ids.length), 'next at the hump').toEqual(ids);
      expect(rail.closed, 'closed').toBeFalsy();
      if (!handling)
        expect(facts([...rail.cars.slice(-1), ...ids]).filter(mayNotBeBumped), 'bumped').toEqual([]);
      const putBack = this.put(ids, rail.cars);
      expect(this.excess(rail), 'overflow').toBeLessThanOrEqual(0);
      return () => {
        expect(rail.cars.slice(-ids.length), 'last on the rail').toEqual(ids);
        putBack();
      };
    }
    const fromFarEnd = kind === 'couple' && this.collectFrom === 'far-end';
    expect(fromFarEnd ? rail.cars.slice(0, ids.length) : rail.cars.slice(-ids.length), 'at hand').toEqual(
      ids,
    );
    if (fromFarEnd) expect(rail.occupiedM, 'unknown wagons in the way').toBeFalsy();
    if (kind === 'pull') return this.put(ids, lead, 0);
    expect(
      facts(ids).filter(({ defective }) => defective),
      'must stay',
    ).toEqual([]);
    return this.put(ids, outbound, fromFarEnd ? Infinity : 0);
  }

  /** In the form of the client's `standing()`, where train 3 is called T3. */
  get standing() {
    const rows = [
      ...this.rails.map(({ name, cars }) => [`rail ${name}`, cars]),
      ...[...this.trains.keys()].map((id) => [`arrival T${id}`, this.arrival(id)]),
      ...[...this.engines].flatMap(([id, { lead, outbound }]) => [
        [`lead T${id}`, lead],
        [`departure T${id}`, outbound],
      ]),
    ];
    return Object.fromEntries(rows.filter(([, cars]) => cars.length > 0));
  }
}
