/**
 * The example night with things going wrong. The wagons come from its files, and move only as the paper says.
 * A slow PC finds other plans in the time, so the story must hold for any valid plan.
 */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { later } from '../../shared/model/time.ts';
import { rootDir } from '../../src-main/paths.ts';
import { draft, report } from './at-desk.ts';
import { expectInBlocks, ShiftByPaper } from './by-paper.ts';
import { button, fileOf, type } from './entering.ts';
import { expect, test } from './support/test.ts';

test.use({ contextOptions: { reducedMotion: 'reduce' } });

const rowsOf = (name) =>
  Papa.parse(readFileSync(join(rootDir, 'examples/night', name), 'utf8'), {
    header: true,
    skipEmptyLines: true,
  }).data;

const ARRIVING = rowsOf('arrivals.csv');
const STANDING = rowsOf('standing.csv');
const TIMETABLE = rowsOf('departures.csv').map((row) => ({
  ...row,
  destinations: row.destinations.split(', '),
}));
const UNLISTED = { wagon: '31 80 5377 001-8', destination: 'Dresden', length_m: '14', gross_t: '20' };
const WAGONS = Object.fromEntries([...ARRIVING, ...STANDING, UNLISTED].map((row) => [row.wagon, row]));

const numbersOf = (rows) => rows.map(({ wagon }) => wagon);
const wagonsBy = (rows, column) =>
  Object.fromEntries(
    [...Map.groupBy(rows, (row) => row[column])].map(([name, some]) => [name, numbersOf(some)]),
  );
const totalOf = (wagons, column) => wagons.reduce((sum, wagon) => sum + Number(WAGONS[wagon][column]), 0);
const hasDeparture = (wagon) =>
  TIMETABLE.some(({ destinations }) => destinations.includes(WAGONS[wagon].destination));

const isArrival = (step) => step.do === 'hump';
const isCutForDeparture = (step) => step.do === 'cut' && step.wagons.some(hasDeparture);

test('the example night is worked to its end from the printed pages', async ({ app }) => {
  test.slow();
  const shift = new ShiftByPaper(app, {
    rails: wagonsBy(STANDING, 'rail'),
    arrivals: wagonsBy(ARRIVING, 'train'),
  });
  const { crew } = shift;
  const openSteps = () => crew.order.map((number) => crew.steps.get(number));
  const workSteps = (count) => shift.work(() => count-- === 0);
  const printChange = async (cause) => {
    await expect(draft(app.page)).toContainText(cause);
    expect(await shift.releaseAndPrint()).toContain('Change slip');
    await shift.expectSameStanding();
  };
  const defective = STANDING.find(({ destination }) => destination === 'Hannover').wagon;

  await test.step('the night is opened, released and printed', async () => {
    await button(app.page, 'Open the example night').click();
    await shift.releaseAndPrint();
    await workSteps(4);
  });

  await test.step('a cut runs onto the wrong rail', async () => {
    await shift.work(isCutForDeparture);
    // Other wagons stand on both from the start.
    const rail = crew.next.rail === '7' ? '3' : '7';
    await shift.stray(rail);
    await printChange(`ran onto rail ${rail}`);
    await workSteps(2);
  });

  await test.step('a train is late', async () => {
    const { train, at } = openSteps().find(isArrival);
    const arrival = later(at.replace(' ', 'T'), 90).replace('T', ' ');
    await report(app.page, 'A train is late', `Arrival ${train}`);
    await type(app.page, `${arrival.slice(11)}\n`);
    await printChange(new RegExp(`${train} now arrives at (\\w+ )?${arrival.slice(11)}`));
    expect(openSteps().find((step) => isArrival(step) && step.train === train).at >= arrival).toBe(true);
    await shift.work(isArrival);
    await workSteps(1);
    await shift.work(isArrival);
  });

  await test.step('the next train has a wagon out of place, one wagon less and another more', async () => {
    const { train } = crew.next;
    const [first, , ...rest] = ARRIVING.filter((row) => row.train === train);
    const rows = [...rest.toSpliced(5, 0, UNLISTED), first];
    crew.arrivals[train] = numbersOf(rows);
    const list = Papa.unparse(rows, { columns: Object.keys(first).slice(2) });
    await app.chooseFiles(
      () => report(app.page, 'A corrected list', train),
      await fileOf(app, 'corrected.csv', list),
    );
    await button(app.page, `Replace the list of ${train}`).click();
    await printChange(`The list of ${train} was corrected`);
    await workSteps(5);
  });

  await test.step('a wagon behind others is defective, and the app is restarted before the new paper is out', async () => {
    await report(app.page, 'A wagon is defective', defective);
    await expect(button(app.page, /^Release and print/)).toBeVisible();
    await app.restart();
    await printChange(`${defective} is defective`);
    await shift.work(isArrival);
    await workSteps(3);
  });

  await test.step('the rail of the next cut is closed', async () => {
    await shift.work(isCutForDeparture);
    const { rail } = crew.next;
    await report(app.page, 'A rail is closed', new RegExp(`^Rail ${rail} `));
    await printChange(`Rail ${rail} is closed`);
    const cuts = openSteps().filter((step) => step.do === 'cut');
    expect(cuts.map((cut) => cut.rail)).not.toContain(rail);
    await shift.work();
  });

  await test.step('the trains leave in order and within their limits', async () => {
    for (const { train, destinations, max_length_m, max_t, engine_m, engine_t } of TIMETABLE) {
      const wagons = await shift.leave(train);
      expectInBlocks(
        wagons.map((wagon) => WAGONS[wagon].destination),
        destinations,
      );
      expect(totalOf(wagons, 'length_m') + Number(engine_m)).toBeLessThanOrEqual(Number(max_length_m));
      expect(totalOf(wagons, 'gross_t') + Number(engine_t)).toBeLessThanOrEqual(Number(max_t));
    }
  });

  await test.step('no wagon stays behind unsaid', async () => {
    expect([...crew.lead, ...Object.values(crew.arrivals).flat()]).toEqual([]);
    const missed = Object.values(shift.wagonLists).flatMap((list) => list.missed);
    const behind = Object.values(crew.rails).flat().filter(hasDeparture);
    expect(new Set(behind)).toEqual(new Set([defective, ...missed]));
  });
});
