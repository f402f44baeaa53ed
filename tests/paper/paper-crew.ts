/** Moves wagons by nothing but the English text of printed pages. It shares no code with the product. */
import assert from 'node:assert/strict';

const WAGON = /\d\d \d\d \d{4} \d{3}-\d|\bW\d+\b/g;
const TIME = String.raw`\d{4}-\d\d-\d\d \d\d:\d\d`;
const ROW = /^([☐✔]) ?(\d+) (?:(\S+) )?(\d+)× (.*)$/;
const WORK = new RegExp(`(?:Make up train (\\S+)|Hump (?:(?!Hump |Make up ).)+?), at (${TIME})`, 'g');

const numbersIn = (text) =>
  text.split(/[,;] /).flatMap((run) => {
    const [first, last = first] = run.split('–').map(Number);
    return Array.from({ length: last - first + 1 }, (_, index) => first + index);
  });

/** The text of each sheet, without what every page repeats. */
export function sheetsIn(pages) {
  const sheets = [];
  for (const { text } of pages) {
    const [, title, page, body] = text.match(/^(.*?) Page (\d+) of \d+ .*? Printed \S+ \S+ (.*)$/);
    if (page === '1') sheets.push({ title, text: '' });
    sheets.at(-1).text += ` ${body}`;
  }
  return sheets;
}

function stepIn(row) {
  const [, box, number, rail, count, words] = row.match(ROW);
  const step = { number: Number(number), done: box === '✔', rail, count: Number(count) };
  const wagons = words.match(WAGON);
  const [, train] = words.match(/^Take train (\S+) to the hump/) ?? [];
  if (train) return { ...step, do: 'hump', train, first: wagons[0] };
  const ends = { nearest: wagons[0], farthest: wagons[step.count > 1 ? 1 : 0] };
  if (words.startsWith('Pull rail')) return { ...step, do: 'pull', ...ends };
  const [, end] = words.match(/^Couple rail \S+ from the (\w+) end/) ?? [];
  if (end) return { ...step, do: 'couple', end, ...ends };
  // A switch list names the last wagon in a sentence, and then all of them.
  const listed =
    /^(Uncouple behind|All that is left)/.test(words) && step.count > 1 ? wagons.slice(1) : wagons;
  return {
    ...step,
    do: 'cut',
    wagons: listed.slice(0, step.count),
    byEngine: /^[A-Z ]*BY ENGINE/.test(words),
  };
}

/** Each step has the heading that it stands below, and the words just before it. */
export function stepsOn(text) {
  const [top, ...rows] = text.split(/(?=[☐✔] ?\d)/);
  let work = { at: top.match(new RegExp(`Begins (${TIME})`))?.[1] };
  return rows.map((row, index) => {
    const before = index === 0 ? top : rows[index - 1];
    const heading = [...before.matchAll(WORK)].at(-1);
    if (heading && (heading[2] !== work.at || heading[1] !== work.train))
      work = { train: heading[1], at: heading[2] };
    const [, follows] = before.match(/After (?:steps? )(?:[\d–]+, )*(?:\d+–)?(\d+)(?!.*After step)/) ?? [];
    return { ...work, ...stepIn(row.trim()), before, follows: Number(follows) };
  });
}

export class PaperCrew {
  /** All hold wagon numbers as they are printed. Rails run from the far end, arrivals as they go over the hump. */
  rails;
  arrivals;
  /** The next to be cut first. */
  lead = [];
  /** From the front. */
  departures = {};
  /** The numbers of the steps still to do, in their order. */
  order = [];
  steps = new Map();
  done = new Set();

  constructor({ rails = {}, arrivals = {} }) {
    this.rails = structuredClone(rails);
    this.arrivals = structuredClone(arrivals);
  }

  /** Takes the pages of `readPdf`: a change slip with or without new sheets, or all the sheets. */
  read(pages) {
    const sheets = sheetsIn(pages).filter(({ title }) => !/^(Wagon list|Handover)/.test(title));
    for (const { text } of sheets) assert.doesNotMatch(text, /Do not shunt by this sheet/);
    const steps = sheets.flatMap(({ text }) => stepsOn(text));
    for (const step of steps) {
      this.steps.set(step.number, step);
      if (step.done) this.done.add(step.number);
    }
    const slip = sheets.find(({ title }) => title === 'Change slip');
    if (slip) this.amend(slip.text);
    else if (steps.some(({ number }) => !this.done.has(number) && !this.order.includes(number)))
      this.arrange(sheets);
    this.order = this.order.filter((number) => !this.done.has(number));
  }

  /** By time, and within a minute by the step that a piece of work says it follows. */
  private arrange(sheets) {
    const runs = [];
    for (const { text } of sheets)
      stepsOn(text).forEach((step, index, all) => {
        if (index === 0 || step.follows || step.at !== all[index - 1].at) runs.push({ ...step, numbers: [] });
        runs.at(-1).numbers.push(step.number);
      });
    runs.sort((a, b) => (a.at ?? '').localeCompare(b.at ?? ''));
    this.order = [];
    while (runs.length > 0) {
      const isDue = ({ follows }) => !runs.some(({ numbers }) => numbers.includes(follows));
      this.order.push(...runs.splice(runs.findIndex(isDue), 1)[0].numbers);
    }
  }

  private amend(text) {
    const struck = [...text.matchAll(/Strike out steps? ([\d–, ]+)\./g)].flatMap(([, list]) =>
      numbersIn(list),
    );
    const added = stepsOn(text);
    const [, list] = text.match(/in this order: ([\d–,; ]+)\./) ?? [];
    const order = list ? numbersIn(list) : [];
    const kept = this.order.filter((number) => !struck.includes(number));
    const open = order.filter((number) => !this.done.has(number));
    assert.deepEqual(new Set(open), new Set([...kept, ...added.map(({ number }) => number)]));
    added.forEach(({ number, before }, index) => {
      const at = order.indexOf(number);
      const [, side, other] =
        before.match(/(?:New|All new), (after|following|before) step (\d+):[^:]*$/) ?? [];
      if (before.endsWith(`Replaces step ${number}, in its place: `)) assert.ok(kept.includes(number));
      else if (side === 'before') assert.ok(at < order.indexOf(Number(other)));
      else if (side) assert.ok(order[at - 1] === Number(other) || this.done.has(Number(other)));
      else if (before.includes('All new, before all other work:')) assert.equal(at, 0);
      else assert.equal(order[at - 1], added[index - 1].number);
    });
    this.order = order;
  }

  get next() {
    return this.steps.get(this.order[0]);
  }

  /** Does the next step. `rail` is where a cut really runs. */
  work(rail = this.next.rail) {
    const step = this.next;
    this.done.add(this.order.shift());
    return this.make(step, rail);
  }

  /** Fails if the wagons are not as the paper says. */
  make(step, rail = step.rail) {
    if (step.do === 'hump') {
      assert.deepEqual(this.lead, []);
      this.lead = this.arrivals[step.train].splice(0);
      assert.deepEqual([this.lead[0], this.lead.length], [step.first, step.count]);
      return step;
    }
    const standing = (this.rails[rail] ??= []);
    if (step.do === 'cut') {
      assert.deepEqual(this.lead.splice(0, step.count), step.wagons);
      standing.push(...step.wagons);
      return step;
    }
    const fromFarEnd = step.end === 'far';
    const taken = standing.splice(fromFarEnd ? 0 : -step.count, step.count);
    const ends = [taken[0], taken.at(-1)];
    assert.deepEqual(
      [taken.length, fromFarEnd ? ends : ends.reverse()],
      [step.count, [step.nearest, step.farthest]],
    );
    if (step.do === 'pull') this.lead.unshift(...taken);
    else (this.departures[step.train] ??= [])[fromFarEnd ? 'push' : 'unshift'](...taken);
    return step;
  }

  finish() {
    while (this.order.length > 0) this.work();
  }
}
