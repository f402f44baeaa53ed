/** The example short line over two days. Its wagons move only as the printed pages say. */
import { expect, test } from 'vitest';
import { formatCarId } from '../../shared/model/car.ts';
import { sheetsToRelease } from '../../shared/shift/horizon.ts';
import { inventoryOf } from '../../shared/shift/inventory.ts';
import { PaperCrew, sheetsIn } from '../paper/paper-crew.ts';
import { expectTidy, readPdf } from '../paper/printed.ts';
import { placesOf } from '../paper/shifts.ts';
import { at, flatDesk, trainNamed } from './desk.ts';

const wagonsIn = (text) => text.match(/\d\d \d\d \d{4} \d{3}-\d/g) ?? [];
const occupied = (rails) =>
  Object.fromEntries(Object.entries(rails).filter(([, wagons]) => wagons.length > 0));
const SIDINGS = { Sawmill: '5', 'Grain Co-op': '6', Brickworks: '7', 'Paper Mill': '8' };

test('two days of the example short line are worked from the printed text alone', async () => {
  const desk = flatDesk();
  desk.setClock(at('07:00'));
  await desk.call('examples.addShortLine');
  const first = await desk.get();
  const crew = new PaperCrew({
    rails: placesOf(first, first.now.rows, 'rail'),
    arrivals: placesOf(first, first.now.rows, 'arrival'),
  });
  const destinations = new Map(
    Object.values(first.now.cars).map(({ id, destination }) => [formatCarId(id), destination]),
  );
  const placed = new Set(Object.values(SIDINGS).flatMap((rail) => crew.rails[rail]));
  const loads = [...destinations].flatMap(([wagon, to]) => (SIDINGS[to] && !placed.has(wagon) ? wagon : []));
  const delivered = new Set();
  const paper = { switchList: '', wagonLists: {} };
  const numberOf = (wagon) => desk.number(wagon.replace(/\D/g, ''));

  async function releaseAndPrint() {
    const sheets = sheetsToRelease(await desk.get(), undefined);
    await desk.release();
    if (sheets.length === 0) return;
    const { base64 } = await desk.inYard('shift.paper', {
      sheets,
      paper: 'A4',
      language: 'en',
      lengthUnit: 'm',
    });
    const { pages } = await readPdf(Buffer.from(base64, 'base64'));
    pages.forEach(expectTidy);
    crew.read(pages);
    for (const { title, text } of sheetsIn(pages)) {
      if (title === 'Switch list') paper.switchList = text;
      const [, train] = title.match(/^Wagon list: Train (\S+)/) ?? [];
      const [taken] = text.slice(text.indexOf('Block 1 of')).split('NOT in this train');
      if (train) paper.wagonLists[train] = { rail: text.match(/Rail (\S+)/)[1], wagons: wagonsIn(taken) };
    }
  }

  async function expectSameStanding() {
    const shift = await desk.get();
    expect(placesOf(shift, shift.now.rows, 'rail')).toEqual(occupied(crew.rails));
  }

  /** The crew works down its list, as far as a heading that has it wait for a train which has not come. */
  async function work(most = Infinity) {
    const mustWait = ({ before }) => crew.arrivals[before.match(/once (\S+) is on rail/)?.[1]]?.length;
    for (let count = 0; count < most && crew.next && !mustWait(crew.next); count++) {
      const { number, do: kind, wagons = [], rail } = crew.work();
      expect(crew.lead).not.toContain(worked);
      if (kind === 'cut')
        for (const wagon of wagons) if (SIDINGS[destinations.get(wagon)] === rail) delivered.add(wagon);
      await desk.tick(number);
    }
    await expectSameStanding();
  }

  async function arrive(name, time) {
    desk.setClock(time);
    const [, rail] = paper.switchList.match(new RegExp(`${name} is on rail (\\w+)`));
    (crew.rails[rail] ??= []).push(...crew.arrivals[name].splice(0));
    const { trainId } = (await desk.get()).arrivals.find((train) => train.name === name);
    await desk.report({ kind: 'arrived', trainId, rail });
    await releaseAndPrint();
  }

  async function release(wagon, destination) {
    destinations.set(wagon, destination);
    await desk.report({ kind: 'released', car: await numberOf(wagon), destination });
  }

  async function leave(name, time) {
    desk.setClock(time);
    const { rail, wagons } = paper.wagonLists[name];
    expect(crew.rails[rail].splice(0)).toEqual(wagons);
    expect(wagons.map((wagon) => destinations.get(wagon)).join()).toMatch(/^(Ulm,?)*(Kassel,?)*$/);
    await desk.inYard('shift.leave', { departure: name });
    await expectSameStanding();
    return wagons;
  }

  // The first day: the sidings are served, and again once the morning train has come.
  let [worked] = crew.rails[6];
  const [, unloading] = crew.rails[5];
  await releaseAndPrint();
  expect(paper.switchList).toMatch(new RegExp(`At Sawmill, rail 5: steps.*Move and put back: ${unloading}`));
  expect(paper.switchList).toMatch(new RegExp(`At Grain Co-op.*do not move: ${worked}`));
  await work();
  await arrive('61', at('09:00'));
  await work(3);

  // In the middle of that, the brickworks has done with a wagon, which makes room for one that waits.
  const [bricks] = crew.rails[7].filter((wagon) => placed.has(wagon));
  await release(bricks, 'Ulm');
  await releaseAndPrint();
  await work();
  expect(crew.rails[5]).toContain(unloading);
  expect(trainNamed(await desk.get(), '62')).toMatchObject({ state: 'made-up', missing: [], risks: [] });
  expect(await leave('62', at('15:00'))).toContain(bricks);

  // The second day: three customers have done with a wagon each, and the grain hopper may be moved at last.
  desk.setClock(at('07:30', 2));
  const [paperVan] = crew.rails[8];
  const empties = [unloading, worked, paperVan];
  for (const wagon of empties) await release(wagon, 'Kassel');
  worked = undefined;
  const shift = await desk.get();
  const listed = inventoryOf(shift, await desk.inYard('cars.stays'), shift.present);
  expect(listed.find(({ car }) => formatCarId(car.id) === unloading).customer).toEqual({
    name: 'Sawmill',
    since: at('07:00'),
    until: at('07:30', 2),
  });
  await releaseAndPrint();
  await work();
  await arrive('63', at('09:00', 2));
  await work();
  expect(await leave('64', at('15:00', 2))).toEqual(expect.arrayContaining(empties));

  expect([crew.order, crew.lead, loads.length]).toEqual([[], [], 13]);
  expect(delivered).toEqual(new Set([...loads, ...[...delivered].filter((wagon) => placed.has(wagon))]));
  const left = Object.entries(crew.rails).flatMap(([rail, wagons]) =>
    wagons.filter((wagon) => SIDINGS[destinations.get(wagon)] !== rail),
  );
  expect(left).toEqual([]);
}, 120_000);
