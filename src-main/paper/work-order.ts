/** The sheets of trains that are sorted by a plan of their own. */
import { PAPER_PARTS } from '../../shared/api.ts';
import type { Standing } from '../../shared/model/plan.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { remarshallingIn, standingAfter } from '../../shared/model/task.ts';
import { byName } from '../../shared/model/text.ts';
import { causeOf, startsFrom } from '../../shared/orders/instructions.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import { documentOf } from './document.ts';
import { type Content, type List, WIDTH } from './layout/flow.ts';
import type { Heading } from './layout/table.ts';
import { placesList } from './lists/places.ts';
import { cutLayouts, type Section, stepLists } from './lists/steps.ts';
import { type Top, topOf } from './lists/top.ts';
import { blockLists, dangerousGoods, finishedTrain, withRemark } from './lists/wagons.ts';
import type { Alert, Form, PaperOptions, PaperPart, WorkOrder } from './sheet.ts';
import { NOTHING_TO_PRINT, tooManyCars, WORDS } from './wording.ts';
import { type Entry, TrainWriter } from './writer.ts';

/** More than the busiest yard sorts in a day. */
const MOST_CARS = 10_000;

function alertsOf({ revision }: WorkOrder): Alert[] {
  if (!revision) return [];
  const isStopped = revision.stoppedBy || (revision.stopped && !revision.waiting);
  const alerts = [
    revision.superseded && 'superseded',
    isStopped ? 'stopped' : revision.outOfDate && 'outOfDate',
    revision.waiting && 'waiting',
    !revision.releasedAt && 'draft',
  ] as const;
  return alerts.filter((alert) => typeof alert === 'string');
}

function topFor(write: TrainWriter, start: string): Top {
  const { order, cars, words } = write;
  const { plan, revision } = order;
  const released = revision?.releasedAt ? [words.released(words.time(revision.releasedAt))] : [];
  return {
    start,
    facts: [
      [
        ...write.totals(cars),
        words.cutCount(plan.cuts),
        words.pullCount(plan.pulls),
        ...write.railFacts(),
        ...released,
      ],
    ],
    warnings: [
      ...(revision?.stopped ? [write.say(revision.stopped)] : []),
      ...(revision?.breaches ?? []).map(({ text }) => write.say(text)),
      ...(revision?.incident ? [causeOf(revision.incident)] : (order.causes ?? [])).map((cause) =>
        write.say(cause),
      ),
      ...plan.notes.map((note) => write.note(note)),
    ],
    cars,
  };
}

function standingList(write: TrainWriter, { hump, rails }: Standing, heading: Heading): List {
  const places = [
    { name: write.words.hump, cars: hump },
    ...rails.map(({ rail, cars }) => ({ name: rail, cars })).sort((a, b) => byName(a.name, b.name)),
  ];
  return placesList(
    write,
    heading,
    places.filter(({ cars }) => cars.length > 0),
  );
}

/** A pass is its pulls, and then its cuts. Setting out and in comes before them all. */
function passesOf(write: TrainWriter): Section[] {
  const { words } = write;
  const passes: (Entry | string)[][] = [];
  const first = write.entries.slice(0, remarshallingIn(write.order.plan));
  const entries = write.entries.slice(first.length).filter(({ move }) => move.do !== 'couple');
  entries.forEach((entry, index) => {
    const turn = `${entries[index - 1]?.move.do} ${entry.move.do}`;
    if (index === 0 || turn === 'cut pull') passes.push([]);
    if (turn === 'pull cut') passes[passes.length - 1].push(words.comesFirst(write.id(entry.move.cars[0])));
    passes[passes.length - 1].push(entry);
  });
  const sections = passes.map((pass, index) => ({
    title: passes.length > 1 || first.length > 0 ? words.pass(index + 1, passes.length) : undefined,
    entries: pass,
  }));
  return first.length > 0 ? [{ title: words.putRight, entries: first }, ...sections] : sections;
}

function cutList(write: TrainWriter): Iterable<Content> {
  const { plan } = write.order;
  const heading = { title: write.words.standing, hints: [write.words.standingHint] };
  const before = plan.start ? [standingList(write, plan.start, heading)] : [];
  return cutLayouts(write, topFor(write, write.say(startsFrom(plan))), passesOf(write), before);
}

function couplingOrder(write: TrainWriter): Content[] {
  const { order, words } = write;
  const { plan } = order;
  const coupled = standingAfter(plan, remarshallingIn(plan)).outbound;
  const lists = [
    placesList(
      write,
      { title: words.alreadyCoupled },
      coupled.length > 0 ? [{ name: '', cars: coupled }] : [],
    ),
    ...stepLists(write, [
      { hints: [words.couplingHint], entries: write.entries.filter(({ move }) => move.do === 'couple') },
    ]),
    standingList(write, standingAfter(plan, plan.steps.length), { title: words.leftBehind }),
    finishedTrain(write, plan.outbound),
  ];
  return [{ top: topOf(write, topFor(write, words.couplingStart[plan.collectFrom])), lists, width: WIDTH }];
}

function wagonLists(write: TrainWriter): Content[] {
  const { order, words } = write;
  const { outbound } = order.plan;
  const lists = [
    dangerousGoods(write, outbound),
    ...blockLists(
      write,
      outbound,
      withRemark(write, (car) => {
        const { train } = write.car(car);
        return train ? words.cameWith(train) : '';
      }),
    ),
  ];
  const top = { ...topFor(write, words.fromTheFront), facts: [write.totals(outbound)] };
  return [{ top: topOf(write, top), lists, width: WIDTH }];
}

const PARTS: Record<PaperPart, (write: TrainWriter) => Iterable<Content>> = {
  'cut-list': cutList,
  'coupling-order': couplingOrder,
  'block-lists': wagonLists,
};

function* formsOf(orders: WorkOrder[], options: PaperOptions & { parts: PaperPart[] }): Generator<Form> {
  for (const order of orders) {
    const write = new TrainWriter(order, options);
    for (const part of PAPER_PARTS.filter((each) => options.parts.includes(each)))
      yield {
        title: `${write.words.parts[part]}: ${write.words.train(order.plan.name)}`,
        yard: order.yard?.name,
        revision: order.revision?.number,
        alerts: alertsOf(order),
        layouts: PARTS[part](write),
      };
  }
}

/** Every plan is replayed before it is printed. */
export async function workOrderPdf(
  orders: WorkOrder[],
  options: PaperOptions & { parts: PaperPart[] },
): Promise<Uint8Array> {
  if (orders.length === 0 || options.parts.length === 0) throw new Refusal('input', NOTHING_TO_PRINT);
  const cars = orders.reduce((sum, { plan }) => sum + plan.cars.length, 0);
  if (cars > MOST_CARS) throw new Refusal('input', tooManyCars(cars, MOST_CARS));
  for (const { plan, yard } of orders) replayPlan(plan, yard);

  const names = orders.map(({ plan }) => plan.name).join(', ');
  return documentOf(`${WORDS[options.language].workOrder} ${names}`, formsOf(orders, options), options);
}
