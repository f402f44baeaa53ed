/** Two weeks at the desk, through a change of the clocks, beside a model of the runs and a crew with the wagons. */
import { expect, test } from 'vitest';
import { seededRandom } from '../../shared/search/random.ts';
import { runsOut, usualHorizon } from '../../shared/shift/horizon.ts';
import { stepsOf } from '../../shared/shift/work.ts';
import { Database } from '../../src-main/store/database.ts';
import { runsBetween } from '../../src-main/store/shift/departures.ts';
import { openDesk } from '../service/support/desk.ts';
import { Crew, filled, rowsOf } from './crew.ts';
import { dayOf, HOUR, ModelDays, msOf, timeOf, ZONE } from './model-days.ts';
import { carsOf, idsOf, shiftDesk, TIMES } from './support.ts';

const DAYS = 14;
const FATES = ['early', 'late', 'cancelled', 'forgotten', 'left unseen', 'on time', 'on time'];
const YARD = {
  timeZone: ZONE,
  rails: ['1', '2', '3', '4', '5', '6'].map((name) => ({ name })),
  times: TIMES,
  collectFrom: 'far-end',
  arrivalLines: [{ name: 'In', arrival: '01:55' }],
};

const missedOn = ({ departures }) => departures.flatMap(({ missing }) => missing).length;
const isToLeave = ({ state }) => state === 'open' || state === 'made-up';

class Fortnight {
  model = new ModelDays();
  crew = new Crew(YARD);
  /** When each wagon came, and with which run it left. */
  wagons = new Map();
  seen = new Set();
  entries = [
    { name: 'North', departure: '04:00', destinations: ['A', 'B'] },
    { name: 'South', departure: '20:00', destinations: ['C'] },
  ];

  constructor(firstDay, seed) {
    this.now = msOf(`${firstDay}T12:00`);
    this.random = seededRandom(seed);
    this.desk = shiftDesk(openDesk(undefined, () => new Date(this.now)));
  }

  async saveTimetable(entries) {
    const { version } = await this.desk.call('timetable.get');
    await this.desk.call('timetable.save', { version, entries });
    this.model.setTimetable(entries, this.now);
    this.entries = entries;
  }

  /** Every fate comes in turn, from a place that the seed picks. */
  runOf(train) {
    const run = this.model.get(train.run);
    this.turn ??= this.random(FATES.length);
    run.fate ??= FATES[this.turn++ % FATES.length];
    return run;
  }

  async editTimetable() {
    const [north, south, ...extras] = this.entries;
    const extra = (days) => ({
      name: 'Extra',
      departure: `${dayOf(this.now, days)}T18:00`,
      destinations: ['D'],
    });
    const edits = [
      [{ ...north, departure: north.departure === '04:00' ? '05:00' : '04:00' }, south, ...extras],
      [north, { ...south, departure: south.departure === '20:00' ? '22:00' : '20:00' }, ...extras],
      [north, south, extra(0)],
      [north, south, extra(0), extra(1)],
    ];
    await this.saveTimetable(edits[this.random(edits.length)]);
  }

  /** The night's list comes at noon, under the same train number each day. */
  async takeList() {
    const day = dayOf(this.now, 1);
    const { expected } = await this.desk.get();
    expect(expected.map(({ run }) => run.day)).toContain(day);
    const pattern = Array.from({ length: 5 }, () => 'AABCCD'[this.random(6)]);
    const cars = carsOf(`W${day}-`, pattern);
    const { ids } = await this.desk.call('trains.add', {
      trains: [{ name: 'In', arrival: `${day}T01:55`, cars }],
    });
    expect((await this.desk.get()).expected.map(({ run }) => run.day)).not.toContain(day);
    this.crew.rows[`In ${day}`] = cars.map(({ id }) => id);
    const comes = msOf(`${day}T01:55`) + [0, 0, 0, -2, 4, 26][this.random(6)] * HOUR;
    for (const { id } of cars) this.wagons.set(id, { comes });
    await this.desk.plan();
    await this.planned();
    if (timeOf(comes) !== `${day}T01:55`)
      await this.report({ kind: 'arrival-late', trainId: ids[0], arrival: timeOf(comes) });
  }

  /** Neither a late arrival nor a cancelled train makes the count of missed wagons smaller. */
  async report(report) {
    const before = await this.desk.get();
    const { shift, shortage } = await this.desk.report(report);
    expect(shortage).toBeUndefined();
    await this.planned();
    if (report.kind !== 'departure-cancelled') return;
    const [was, is] = [before, shift].map(({ departures }) =>
      departures.find(({ name }) => name === report.name),
    );
    expect(is?.missing.map(({ car }) => car) ?? []).toEqual([
      ...was.missing.map(({ car }) => car),
      ...was.cars,
    ]);
    expect(missedOn(shift)).toBeGreaterThanOrEqual(missedOn(before));
  }

  async planned() {
    const { plan } = await this.desk.get();
    if (plan.stopped || plan.outOfDate) expect((await this.desk.plan()).shortage).toBeUndefined();
    const shift = await this.desk.get();
    const release = () =>
      this.desk.call('shift.release', { revision: shift.plan.revision, until: usualHorizon(shift) });
    if (shift.plan.releasedAt) return runsOut(shift) ? release() : shift;
    const withdrawn = new Set(stepsOf(shift.plan.change?.withdrawn ?? []).map(({ number }) => number));
    expect(stepsOf(shift.plan.work).filter(({ number }) => withdrawn.has(number))).toEqual([]);
    const times = shift.plan.work.filter(({ steps }) => !steps[0].done).map(({ at }) => at);
    expect(times.filter((at) => timeOf(msOf(at)) !== at || msOf(at) < this.now)).toEqual([]);
    return release();
  }

  /** The crew does what is due, until it comes to a train that it has forgotten or that is to be cancelled. */
  async work() {
    const shift = await this.planned();
    for (const { kind, train: name, at, steps } of shift.plan.work) {
      if (steps[0].done) continue;
      const train = kind === 'couple' && shift.departures.find((other) => other.name === name);
      const run = train && this.runOf(train);
      if (msOf(at) > this.now || ['forgotten', 'cancelled'].includes(run?.fate)) return;
      for (const step of steps) {
        const ids = idsOf(shift, step.cars);
        for (const id of ids)
          expect(msOf(at) - this.wagons.get(id).comes).toBeGreaterThanOrEqual(TIMES.readyMinutes * 60_000);
        this.crew.work(step, ids);
      }
      await this.desk.tick(steps.at(-1).number);
      if (run) run.isCoupled = true;
    }
  }

  async leave(train, at) {
    const run = this.runOf(train);
    await this.desk.call('shift.leave', {
      departure: train.name,
      at: at === this.now ? undefined : timeOf(at),
    });
    run.end = { left: timeOf(at), ids: this.crew.row(train.name).splice(0) };
    for (const id of run.end.ids) Object.assign(this.wagons.get(id), { left: timeOf(at), train: train.name });
  }

  async decide(train) {
    const run = this.runOf(train);
    const { fate, due, leaves = due } = run;
    const hours = (this.now - leaves) / HOUR;
    const mayLeave = train.state === 'made-up' || (train.cars.length === 0 && hours >= 0);
    expect(Boolean(train.unanswered), train.name).toBe(hours > 3);

    if (fate === 'late' && !run.leaves && hours >= -1) {
      run.leaves = leaves + 5 * HOUR;
      await this.report({ kind: 'departure-late', name: train.name, departure: timeOf(run.leaves) });
    } else if ((fate === 'cancelled' && hours >= -3) || (fate === 'forgotten' && hours >= 17)) {
      if (fate === 'forgotten') expect(train.cars).toEqual([]);
      await this.report({ kind: 'departure-cancelled', name: train.name });
      run.end = { cancelled: true };
    } else if (fate === 'left unseen' && mayLeave) {
      if (hours < 11) return;
      await this.leave(train, leaves);
    } else if (
      !['forgotten', 'cancelled'].includes(fate) &&
      mayLeave &&
      hours >= (fate === 'early' ? -1 : 0)
    ) {
      await this.leave(train, this.now);
    } else return;
    this.seen.add(fate);
  }

  async compare() {
    const shift = await this.desk.get();
    const soon = this.now + 22 * HOUR;
    const open = shift.departures.filter(isToLeave);
    expect(shift.present).toBe(timeOf(this.now));
    expect(
      open
        .filter(({ departure, due = departure }) => msOf(due) <= soon)
        .map(({ run, departure }) => `${run.line} ${run.day} ${departure}`)
        .sort(),
    ).toEqual(this.model.open(soon));
    expect(new Set(shift.departures.map(({ name }) => name)).size).toBe(shift.departures.length);
    for (const { run, name, cars } of open)
      if (cars.length > 0) expect(name).toBe((this.model.get(run).name ??= name));
    expect(shift.plan.figures.missed).toBe(missedOn(shift));

    const inYard = (rows) => Object.entries(rows).filter(([place]) => !place.startsWith('In'));
    expect(Object.fromEntries(inYard(rowsOf(shift)))).toEqual(
      Object.fromEntries(inYard(filled(this.crew.rows))),
    );
  }

  async hour(count) {
    const clock = timeOf(this.now).slice(11);
    if (clock === '12:00' && count < DAYS * 24) await this.takeList();
    if (['11:00', '17:00'].includes(clock) && this.random(3) === 0) await this.editTimetable();
    await this.work();
    for (const { name } of (await this.desk.get()).departures.filter(isToLeave))
      await this.decide((await this.desk.get()).departures.find((train) => train.name === name));
    await this.compare();
    this.now += HOUR;
  }
}

const SEEDS = Array.from({ length: Number(process.env.SHUNTPLAN_SHIFTS ?? 2) }, (_, index) => index + 1);

test.each(SEEDS.map((seed) => [seed % 2 ? '2026-03-22' : '2026-10-18', seed]))(
  'two weeks from %s, seed %i',
  async (firstDay, seed) => {
    const days = new Fortnight(firstDay, seed);
    const { desk } = days.desk;
    await desk.call('settings.save', { timeLimitS: 1 });
    await desk.call('yards.add', { yard: YARD });
    await days.saveTimetable(days.entries);
    for (let hour = 0; hour < DAYS * 24; hour++) await days.hour(hour);
    expect([...days.seen].sort()).toEqual([...new Set(FATES)].sort());

    // Every run but those of the last day has ended, once, and as the model says.
    const db = new Database(desk.file);
    const lastDay = dayOf(days.now, -2);
    const stored = runsBetween(db, 1, firstDay, lastDay);
    db.close();
    const byRun = (runs, tell) => runs.map((run) => `${run.line} ${run.day}: ${tell(run)}`).sort();
    expect(
      byRun(stored, ({ fact: { left, cancelled } }) =>
        [left && `left ${left.at} with ${left.train.cars.length}`, cancelled && 'cancelled'].filter(Boolean),
      ),
    ).toEqual(
      byRun(
        [...days.model.runs.values()].filter(({ day }) => day <= lastDay),
        ({ end }) => (end.left ? `left ${end.left} with ${end.ids.length}` : 'cancelled'),
      ),
    );

    // Every wagon's story runs without a gap from its arrival to where it stands, or to its train.
    const ids = [...days.wagons.keys()];
    for (const [index, id] of ids.entries()) {
      const story = await desk.call('cars.moves', { car: index + 1 });
      const { left, train } = days.wagons.get(id);
      expect(
        story.slice(1).map(({ from }) => from),
        id,
      ).toEqual(story.slice(0, -1).map(({ to }) => to));
      expect(story[0].to).toMatchObject({ kind: 'arrival', name: 'In' });
      if (left)
        expect(story.at(-1), id).toMatchObject({ cause: 'departure', at: left, from: { name: train } });
      else expect(days.crew.placeOf(id), id).toMatch(story.at(-1).to.name);
    }
    expect(ids.filter((id) => days.wagons.get(id).left).length).toBeGreaterThan(ids.length / 2);
  },
);
