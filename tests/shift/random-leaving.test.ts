/** Random shifts with dangerous goods and with mishaps to coupled trains, beside a check of their own. */
import { expect, test } from 'vitest';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { seededRandom } from '../../shared/search/random.ts';
import { openStepsOf } from '../../shared/shift/work.ts';
import { Crew, filled, rowsOf } from './crew.ts';
import { inspect } from './inspector.ts';
import { at, idsOf, shiftDesk, TIMES } from './support.ts';

const SHIFTS = Number(process.env.SHUNTPLAN_SHIFTS ?? 4);
const FIRST = Number(process.env.SHUNTPLAN_FIRST_SHIFT ?? 1);

/** The ways in which a list can say what a wagon carries. */
const WRITTEN = {
  '1': [{ dangerLabels: ['1.1D'] }, { unNumbers: ['0081'] }, { remark: 'class 1' }],
  '3': [{ dangerLabels: ['3'] }, { unNumbers: ['1203'] }, { remark: 'UN 1203' }],
  '2.1': [{ dangerLabels: ['2.1 (+13)'] }, { remark: 'UN 1965' }],
};

class Yard {
  desk = shiftDesk();
  /** What is true of each wagon, by its number. */
  wagons = new Map();
  entries = [
    { name: 'North', departure: at('10:30'), destinations: ['A', 'B'], maxLengthM: 200 },
    { name: 'South', departure: at('12:00'), destinations: ['C', 'D'], anyOrder: true },
    { name: 'Late', departure: at('16:00'), destinations: ['B', 'A'] },
  ];

  constructor(seed) {
    this.random = seededRandom(seed);
    this.separates = seed % 4 !== 0;
    this.flat = seed % 3 === 0;
  }

  pick = (items) => items[this.random(items.length)];

  wagon(id, more = {}) {
    const { random, pick } = this;
    const label = pick(['1', '3', '2.1', undefined, undefined, undefined, undefined]);
    const end = !more.group && random(25) === 0 ? pick(['front', 'rear']) : undefined;
    const known = { id, destination: pick([...'AABBCD']), lengthM: pick([12, 20, 20, undefined]), ...more };
    this.wagons.set(id, { ...known, label, end });
    return { ...known, ...(label && pick(WRITTEN[label])), ...(end && { restrictions: [end] }) };
  }

  async open() {
    const { desk, random, flat } = this;
    const rails = Array.from({ length: 7 }, (_, index) => ({ name: `${index + 1}`, lengthM: 400 }));
    const separations = this.separates ? [RID_SEPARATION] : [];
    const own = flat ? { kind: 'flat' } : { times: TIMES, collectFrom: this.pick(['far-end', 'hump-end']) };
    const yard = { rails, separations, ...own };
    const trains = ['P', 'Q'].map((name, index) => {
      const group = { group: name, destination: this.pick([...'ABC']) };
      const length = (flat ? 3 : 6) + random(3);
      const cars = Array.from({ length }, (_, place) =>
        this.wagon(name + place, place < 2 && index ? group : {}),
      );
      return { name, arrival: at(`0${6 + index}:00`), cars };
    });
    if (flat) this.entries.pop();
    await desk.desk.call('settings.save', { timeLimitS: 1 });
    await desk.desk.call('yards.add', { yard });
    await desk.call('trains.add', { trains });
    await desk.call('timetable.save', { version: 0, entries: this.entries });
    this.crew = new Crew(yard);
    for (const [index, { name, cars }] of trains.entries()) {
      this.crew.rows[flat ? `${index + 1}` : name] = cars.map(({ id }) => id);
      if (flat) await desk.report({ kind: 'arrived', trainId: index + 1, rail: `${index + 1}` });
    }
    await this.plan();
  }

  plan = () => this.desk.plan({ departures: this.flat ? this.entries.map(({ name }) => name) : undefined });

  /** Something happens to a wagon of a coupled train, or to the rules that the train was made up by. */
  async mishap(shift, car) {
    const { desk, crew, pick } = this;
    const { id } = shift.now.cars[car];
    const wagon = this.wagons.get(id);
    const row = crew.row(crew.placeOf(id));
    switch (this.random(8)) {
      case 0:
        wagon.defective = true;
        return desk.report({ kind: 'defective', car });
      case 1:
        wagon.held = true;
        return desk.report({ kind: 'hold', car });
      case 2:
        crew.remove(id);
        return desk.report({ kind: 'car-missing', car });
      case 3: {
        const extra = this.wagon(`X${shift.now.version}`);
        row.splice(row.indexOf(id) + 1, 0, extra.id);
        return desk.report({ kind: 'car-extra', car: extra, where: { behind: car } });
      }
      case 4:
        crew.remove(id);
        crew.row('7').push(id);
        return desk.report({ kind: 'set-out', car, rail: '7' });
      case 5:
        if (wagon.label || id[0] === 'X') return;
        wagon.label = pick(['1', '3']);
        return desk.desk.editTrain(id[0] === 'P' ? 1 : 2, ({ cars }) => {
          Object.assign(cars[Number(id.slice(1))], pick(WRITTEN[wagon.label]));
        });
      case 6:
        this.entries[0].destinations.reverse();
        return desk.call('timetable.save', {
          version: (await desk.call('timetable.get')).version,
          entries: this.entries,
        });
      default:
        this.separates = true;
        return desk.desk.editYard((yard) => (yard.separations = [RID_SEPARATION]));
    }
  }

  faultsOf({ name, rail }) {
    const ids = this.crew.row(this.flat ? rail : name);
    const others = Object.values(this.crew.rows).flatMap((row) => row.filter((id) => !ids.includes(id)));
    const facts = (some) => some.map((id) => this.wagons.get(id));
    const train = this.entries.find((entry) => entry.name === name);
    return inspect(facts(ids), train, { separates: this.separates, others: facts(others) });
  }
}

test.each(Array.from({ length: SHIFTS }, (_, index) => index + FIRST))('shift %i', async (seed) => {
  const yard = new Yard(seed);
  await yard.open();
  const { desk, crew, random } = yard;
  const leave = ({ name }, more?) => desk.call('shift.leave', { departure: name, ...more });
  const plannedFor = new Set();
  let [mishaps, isPlanned] = [5, true];

  for (let shift = await desk.get(); ; shift = await desk.get()) {
    expect(rowsOf(shift)).toEqual(filled(crew.rows));
    const ready = shift.departures.filter(({ state }) => state === 'made-up');
    for (const train of ready) {
      const faults = yard.faultsOf(train);
      expect([...new Set(train.breaches.map(({ rule }) => rule))].sort(), train.name).toEqual(faults);
      if (faults.length > 0) await expect(leave(train)).rejects.toThrow(/^conflict: .*must not leave/);
    }
    // A flat yard has no plan for a train that is too long.
    if (!shift.plan) return expect(yard.flat).toBe(true);
    if (!isPlanned) {
      await yard.plan();
      isPlanned = true;
      continue;
    }
    if (shift.plan.stopped) return expect(yard.flat, shift.plan.stopped.en).toBe(true);
    if (!shift.plan.releasedAt) await desk.release();

    const [next] = openStepsOf(shift.plan.work);
    const coupled = [
      ...shift.now.rows.flatMap(({ place, cars }) => (place.kind === 'departure' ? cars : [])),
      ...ready.flatMap(({ cars }) => cars),
    ];
    if (mishaps > 0 && coupled.length > 0 && (!next || random(2))) {
      mishaps--;
      isPlanned = (await yard.mishap(shift, yard.pick(coupled)))?.shift !== undefined;
    } else if (next) {
      await desk.tick(next.number);
      crew.work(next, idsOf(shift, next.cars), next.rail, shift.now.cars[next.behind]?.id);
    } else if (ready.length > 0) {
      const [train] = ready;
      const faults = yard.faultsOf(train);
      // A day's plan may put a wagon of the front or the rear elsewhere, and the next one sets it out.
      if (!yard.flat && faults.length > 0 && !plannedFor.has(train.name)) {
        plannedFor.add(train.name);
        expect(['front', 'rear']).toEqual(expect.arrayContaining(faults));
        isPlanned = false;
        continue;
      }
      await leave(train, { despiteBreaches: faults.length > 0 });
      const left = (await desk.get()).departures.find(({ name }) => name === train.name);
      expect(left.breaches).toEqual(train.breaches);
      // With room on its rails, a hump yard puts every train right.
      if (!yard.flat) expect(faults).toEqual([]);
      crew.rows[yard.flat ? train.rail : train.name] = [];
    } else return;
  }
});
