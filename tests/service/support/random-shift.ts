/** A dispatcher who does things at random, to the real service and to a model of the wagons alike. */
import { expect } from 'vitest';
import { Random } from '../../../bench/random.ts';
import { tasksOf } from '../../../shared/model/task.ts';
import { openDesk } from './desk.ts';
import { ModelYard } from './model-yard.ts';

const WEIGHTS = {
  addTrain: 4,
  plan: 14,
  release: 16,
  tick: 40,
  untick: 6,
  report: 6,
  withdraw: 3,
  editList: 5,
  deleteTrain: 2,
  editYard: 5,
  correct: 5,
  clearRail: 2,
  undo: 6,
  restart: 0.5,
};

const tasksWithIds = ({ plan }) =>
  tasksOf(plan).map((task) => ({ ...task, ids: task.cars.map((car) => plan.cars[car - 1].id) }));

export class RandomShift {
  model = new ModelYard();
  desk = openDesk();
  /** What has been done or refused, in order. */
  diary = [];
  /** By revision: its engine, and what reverses each of its ticks and reports in the model. */
  jobs = new Map();
  /** Each with a token, and what does the same to the model. */
  undoable = [];
  /** The revisions in force, as the last check found them. */
  revisions = [];
  unplanned = [];
  unfinished = [];
  names = 0;

  constructor(seed) {
    this.random = new Random(seed);
  }

  pick(items) {
    return items[this.random.between(0, items.length - 1)];
  }

  chance(share) {
    return this.random.fraction() < share;
  }

  get open() {
    return this.revisions.filter(({ done, tasks, releasedAt }) => done < tasks || !releasedAt);
  }

  /** A refusal is fine, and must leave all as it was. A fault of the service's own is not. */
  async attempt(name, input) {
    const result = await this.desk.service.call(name, JSON.parse(JSON.stringify(input)));
    this.diary.push({ name, input, ok: result.ok, why: result.text?.en });
    if (!result.ok) expect(['input', 'conflict'], result.text.en).toContain(result.kind);
    return result.ok && (result.value ?? true);
  }

  async run(actions) {
    const { model } = this;
    model.collectFrom = this.pick(['far-end', 'hump-end']);
    model.rails = Array.from({ length: 8 }, () => this.newRail());
    await this.desk.call('yards.add', { yard: this.yardDocument() });
    await this.desk.call('settings.save', { timeLimitS: 60 });
    const wheel = Object.entries(WEIGHTS).flatMap(([action, weight]) => Array(2 * weight).fill(action));
    for (let count = 0; count < actions; count++) {
      const before = this.diary.length;
      await this[this.pick(wheel)]();
      if (this.diary.length > before) await this.check();
    }
  }

  async check() {
    const { model, desk } = this;
    expect(await desk.standing()).toEqual(model.standing);
    const { rows, cars, overfull } = await desk.call('standing.get', { yardId: 1 });
    const ids = rows.flatMap((row) => row.cars.map((car) => cars[car].id));
    expect(new Set(ids).size).toBe(ids.length);
    const tooFull = model.rails.filter((rail) => rail.cars.length > 0 && model.excess(rail) > 0);
    expect(overfull.map(({ rail }) => rail).sort()).toEqual(tooFull.map(({ name }) => name).sort());

    const board = await desk.call('board.get', { yardId: 1 });
    const inForce = new Set(board.flatMap(({ revision }) => revision?.id ?? []));
    this.unplanned = board.filter(({ state }) => state === 'expected').map(({ id }) => id);
    this.unfinished = board.filter(({ state }) => state !== 'done').map(({ id }) => id);
    this.revisions = await Promise.all([...inForce].map((id) => desk.call('plans.get', { id })));
    for (const revision of this.open.filter(({ stopped, stoppedBy }) => !stopped && !stoppedBy)) {
      const [ahead, job] = [model.copy(), this.jobs.get(revision.id)];
      for (const task of tasksWithIds(revision).slice(revision.done)) ahead.work(job, task);
      expect(ahead.atHump(job), 'left at the hump').toEqual([]);
    }
  }

  newRail() {
    return { name: `R${++this.names}`, lengthM: this.pick([60, 100, 160, 240]), cars: [] };
  }

  newWagon() {
    const wagon = {
      id: `W${++this.names}`,
      destination: this.pick([...'ABC']),
      lengthM: this.pick([10, 15, 20]),
    };
    if (this.chance(0.08)) wagon.restrictions = ['set-down'];
    this.model.wagons.set(wagon.id, wagon);
    return wagon;
  }

  yardDocument(rails = this.model.rails) {
    return {
      collectFrom: this.model.collectFrom,
      rails: rails.map(({ name, lengthM, closed, occupiedM }) => ({ name, lengthM, closed, occupiedM })),
    };
  }

  /** `redo` has been done to the model, and `undo` reverses it. */
  remember({ undo: token }, undo, redo) {
    this.undoable.push({ token, undo, redo });
  }

  async undo() {
    const [change] = this.undoable.splice(-this.random.between(1, 3), 1);
    const result = change && (await this.attempt('history.undo', { undo: change.token }));
    if (!result) return;
    change.undo();
    this.remember(result, change.redo, change.undo);
  }

  /** Makes a change to the model that the service has accepted. */
  accept(result, undo, redo) {
    if (!result) return;
    redo();
    this.remember(result, undo, redo);
  }

  async restart() {
    await this.desk.service.close();
    this.desk = openDesk(this.desk.dataDir);
    this.diary.push({ name: 'restart', ok: true });
  }

  async addTrain() {
    if (this.unfinished.length >= 4) return;
    const id = this.model.trains.size + 1;
    const cars = Array.from({ length: this.random.between(2, 6) }, () => this.newWagon());
    const humpEnd = this.pick(['front', 'rear']);
    const arrival = this.pick([undefined, '2026-03-09T06:00', '2026-03-09T09:00', '2026-03-09T12:00']);
    const result = await this.attempt('trains.add', {
      yardId: 1,
      trains: [{ name: `T${id}`, cars, humpEnd, arrival }],
    });
    const train = { list: cars.map((car) => car.id), humpEnd };
    this.model.trains.set(id, train);
    this.accept(
      result,
      () => (train.deleted = true),
      () => (train.deleted = false),
    );
  }

  async editList() {
    const id = this.pick(this.unfinished);
    if (!id) return;
    const { version, train } = await this.desk.call('trains.get', { id });
    const at = this.random.between(0, train.cars.length);
    this.pick([
      () => train.cars.splice(at, 0, this.newWagon()),
      () => train.cars.splice(at, 1),
      () => this.random.shuffle(train.cars),
    ])();
    const modelled = this.model.trains.get(id);
    const [before, after] = [modelled.list, train.cars.map((car) => car.id)];
    const result = await this.attempt('trains.save', { id, version, train });
    this.accept(
      result,
      () => this.model.relist(modelled, before),
      () => this.model.relist(modelled, after),
    );
  }

  async deleteTrain(id = this.pick(this.unfinished)) {
    if (!id) return;
    const { version } = await this.desk.call('trains.get', { id });
    const train = this.model.trains.get(id);
    const result = await this.attempt('trains.delete', { id, version });
    this.accept(
      result,
      () => (train.deleted = false),
      () => (train.deleted = true),
    );
  }

  async editYard() {
    const { model } = this;
    const rail = this.pick(model.rails);
    const [rails, facts] = [model.rails, { ...rail }];
    const change = this.pick([
      { name: `R${++this.names}` },
      { lengthM: this.pick([30, 100, 240]) },
      { closed: !rail.closed },
      { occupiedM: rail.occupiedM ? 0 : 20 },
      {},
    ]);
    const others = this.pick([rails.filter((each) => each !== rail), [...rails, this.newRail()]]);
    const after = Object.keys(change).length > 0 ? rails : others;
    const [{ version }] = await this.desk.call('yards.list');
    const yard = this.yardDocument(after.map((each) => (each === rail ? { ...rail, ...change } : each)));
    const become = (list, values) => () => {
      expect(model.rails.filter((each) => !list.includes(each)).flatMap(({ cars }) => cars)).toEqual([]);
      model.rails = list;
      Object.assign(rail, { closed: undefined, occupiedM: undefined }, values);
    };
    const result = await this.attempt('yards.save', { id: 1, version, yard });
    this.accept(result, become(rails, facts), become(after, { ...facts, ...change }));
  }

  async say(rail, ids) {
    const { model } = this;
    const { version } = await this.desk.call('standing.get', { yardId: 1 });
    const rails = [
      { rail: rail.name, cars: ids.map((id) => ({ ...model.wagons.get(id), defective: undefined })) },
    ];
    return this.attempt('standing.correct', { yardId: 1, version, rails });
  }

  /** One wagon is found on a rail: a new one, or one from anywhere in the yard. */
  async correct() {
    const { model } = this;
    const rail = this.pick(model.rails);
    const known = this.pick([undefined, ...Object.values(model.standing).flat()]);
    const id = known && this.chance(0.7) ? known : this.newWagon().id;
    const others = rail.cars.filter((car) => car !== id);
    const index = this.random.between(0, others.length);
    // Two neighbours that change places leave open which of them was moved.
    if (rail.cars.includes(id) && Math.abs(rail.cars.indexOf(id) - index) < 2) return;
    const result = await this.say(rail, others.toSpliced(index, 0, id));
    let putBack;
    this.accept(
      result,
      () => putBack(),
      () => (putBack = model.put([id], rail.cars, index)),
    );
  }

  async clearRail() {
    const { model } = this;
    const rail = this.pick(model.rails.filter(({ cars }) => cars.length > 0));
    if (!rail) return;
    const ids = [...rail.cars];
    let putBack;
    this.accept(
      await this.say(rail, []),
      () => putBack(),
      () => (putBack = model.put(ids, model.gone)),
    );
  }

  keep(result, earlier) {
    for (const { id, trainIds, stopped, waiting } of result.revisions ?? []) {
      this.jobs.set(id, { engine: earlier?.engine ?? trainIds[0], trainIds, ticks: [], reports: [] });
      // A plan that has only just been made from the standing cannot be at odds with it, but may have to wait.
      if (!waiting) expect(stopped?.en).toBeUndefined();
    }
  }

  async plan() {
    const stale = this.pick(this.open.filter(({ outOfDate }) => outOfDate));
    if (stale && this.chance(0.6)) {
      const { id, done } = stale;
      const result = await this.attempt('plans.resume', { run: 'rest', id, done });
      this.keep(result, this.jobs.get(id));
      // A dispatcher who finds no way on gives the train up.
      const [stuck] = result.unplanned ?? [];
      if (stuck && this.chance(0.5)) await this.deleteTrain(stuck.trainIds[0]);
      return;
    }
    const trainIds = this.random.shuffle([...this.unplanned]).slice(0, 2);
    if (trainIds.length === 0) return;
    const jobs = this.chance(0.3) ? [trainIds] : trainIds.map((id) => [id]);
    this.keep(await this.attempt('plans.make', { run: 'make', jobs }));
  }

  leave(job) {
    job.ticks.push(this.model.leave(job));
  }

  async release() {
    const revision = this.pick(this.open.filter(({ releasedAt }) => !releasedAt));
    if (!revision || !(await this.attempt('plans.release', { id: revision.id }))) return;
    expect(revision.stopped).toBeUndefined();
    if (revision.tasks === 0) this.leave(this.jobs.get(revision.id));
  }

  /** Mostly one that can be worked, or the shift would get nowhere. */
  pickReleased() {
    const released = this.open.filter(({ releasedAt }) => releasedAt);
    return this.pick(this.chance(0.85) ? released.filter(({ stopped }) => !stopped) : released);
  }

  async tick(revision = this.pickReleased(), most = 3) {
    if (!revision) return false;
    const { id, done, tasks } = revision;
    const to = Math.min(tasks, done + this.random.between(1, most));
    const ticked = await this.attempt('plans.tick', { id, from: done, to });
    expect(ticked).toBe(!revision.stopped && !revision.stoppedBy);
    if (!ticked) return false;
    const job = this.jobs.get(id);
    for (const task of tasksWithIds(revision).slice(done, to)) job.ticks.push(this.model.work(job, task));
    if (to === tasks) this.leave(job);
    return true;
  }

  async untick() {
    const revision = this.pick(this.revisions.filter(({ done }) => done > 0).slice(-4));
    if (!revision) return;
    const { id, done } = revision;
    const to = Math.max(0, done - this.random.between(1, 3));
    if (!(await this.attempt('plans.tick', { id, from: done, to }))) return;
    for (const reverse of this.jobs.get(id).ticks.splice(to).reverse()) reverse();
  }

  async report() {
    const { model } = this;
    const revision = this.pick(
      this.open.filter(({ releasedAt, stopped, stoppedBy }) => releasedAt && !stopped && !stoppedBy),
    );
    if (!revision) return;
    const { id, plan } = revision;
    let { done } = revision;
    const task = tasksWithIds(revision)[done];
    const rail = this.pick(model.rails.filter(({ name }) => name !== task.rail));
    const car = this.random.between(1, plan.cars.length);
    const set = (thing, mark) => () => {
      const was = thing[mark];
      thing[mark] = true;
      return () => (thing[mark] = was ? thing[mark] : undefined);
    };
    const [incident, happen] = this.pick([
      [{ kind: 'defective', car }, set(model.wagons.get(plan.cars[car - 1].id), 'defective')],
      [{ kind: 'rail-closed', rail: rail.name }, set(rail, 'closed')],
      ...Array(task.do === 'cut' ? 3 : 0).fill([
        { kind: 'wrong-rail', task: done, rail: rail.name },
        () => model.put(task.ids, rail.cars),
      ]),
    ]);
    // The cut may have been ticked before anyone saw where it went.
    if (
      incident.kind === 'wrong-rail' &&
      done + 1 < revision.tasks &&
      this.chance(0.5) &&
      (await this.tick(revision, 1))
    )
      done++;
    const result = await this.attempt('plans.resume', { run: 'report', id, done, incident });
    expect(result, 'What has happened is always accepted').toBeTruthy();
    const job = this.jobs.get(id);
    job.reports.push(happen());
    this.keep(result, job);
  }

  async withdraw() {
    const revision = this.pick(
      this.open.filter(({ stoppedBy, incident, releasedAt }) => stoppedBy || (incident && !releasedAt)),
    );
    const result = revision && (await this.attempt('plans.withdrawIncident', { id: revision.id }));
    if (result) this.jobs.get(result.id).reports.pop()();
  }
}
