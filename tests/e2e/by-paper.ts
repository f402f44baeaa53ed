/** A dispatcher at the desk, and a crew that has nothing but the pages printed there. */
import { PaperCrew, sheetsIn } from '../paper/paper-crew.ts';
import { readPdf } from '../paper/printed.ts';
import { placesOf } from '../paper/shifts.ts';
import { instruction, report } from './at-desk.ts';
import { button, type } from './entering.ts';
import { expect, test } from './support/test.ts';

const wagonsIn = (text) => text.match(/\d\d \d\d \d{4} \d{3}-\d/g) ?? [];
const occupied = (places) =>
  Object.fromEntries(Object.entries(places).filter(([, wagons]) => wagons.length > 0));

export class ShiftByPaper {
  app;
  crew;
  /** By departure, what its latest printed list has: the wagons, those that miss it, and in a flat yard its rail. */
  wagonLists = {};

  /** `start` is where the wagons really are, as `PaperCrew` takes it. */
  constructor(app, start) {
    this.app = app;
    this.crew = new PaperCrew(start);
  }

  /** Releases the draft, and hands out only the sheets that the desk offers. Gives their titles. */
  async releaseAndPrint() {
    const { page } = this.app;
    await button(page, /^Release and print/).click();
    const { name, path, bytes } = await this.app.savedFile(() => button(page, 'Save as PDF').click());
    await test.info().attach(name, { path });
    const { pages } = await readPdf(bytes);
    await button(page, 'Back to the desk').click();

    this.crew.read(pages);
    const sheets = sheetsIn(pages);
    for (const { title, text } of sheets) {
      const [, train] = title.match(/^Wagon list: Train (\S+)/) ?? [];
      if (!train) continue;
      // A long train is listed without blocks.
      const [taken, missed = ''] = text
        .slice(text.search(/Block 1 of|Wagon number\s+Class/))
        .split('NOT in this train');
      const [, rail] = text.match(/· Rail (\S+)/) ?? [];
      this.wagonLists[train] = { rail, wagons: wagonsIn(taken), missed: wagonsIn(missed) };
    }
    return sheets.map(({ title }) => title);
  }

  /** The crew works until `stop` holds for its next step. The desk must show each step, and Enter ticks it. */
  async work(stop?) {
    const { app, crew } = this;
    while (crew.next && !stop?.(crew.next)) {
      await expect(app.page.getByText(`Step ${crew.next.number}`, { exact: true })).toBeVisible();
      crew.work();
      await type(app.page, '\n');
    }
    if (!crew.next) await expect(instruction(app.page)).toHaveText('All work is done.');
    await this.expectSameStanding();
  }

  /** The next cut runs onto `rail`, and the dispatcher reports it. */
  async stray(rail) {
    const { number } = this.crew.work(rail);
    await report(this.app.page, 'wrong rail', new RegExp(`^${number}: `), new RegExp(`^Rail ${rail} `));
  }

  /** Every wagon is where the crew has it, and nowhere else. */
  async expectSameStanding() {
    const { rails, arrivals, lead, departures } = this.crew;
    const uncut = new Set([lead, ...Object.values(arrivals)].filter((wagons) => wagons.length > 0));
    await expect
      .poll(() => this.storedStanding())
      .toEqual({ rails: occupied(rails), uncut, departures: occupied(departures) });
  }

  private async storedStanding() {
    const [{ id: yardId }] = await this.app.call('yards.list');
    const shift = await this.app.call('shift.get', { yardId });
    const at = (kind) => placesOf(shift, shift.now.rows, kind);
    return {
      rails: at('rail'),
      // The app keeps the wagons of a train at the hump with their arrival.
      uncut: new Set([at('lead'), at('arrival')].flatMap(Object.values)),
      departures: at('departure'),
    };
  }

  /** Gives the wagons that the train leaves with, which must be those of its list. */
  async leave(train) {
    const { app, crew } = this;
    const { rail, wagons: listed } = this.wagonLists[train];
    const wagons = (rail ? crew.rails[rail] : crew.departures[train]).splice(0);
    expect(wagons).toEqual(listed);
    await button(app.page, `Train ${train} has left`).click();
    await this.expectSameStanding();
    return wagons;
  }
}

/** The destinations of a train's wagons are among `wanted`, in that order. */
export function expectInBlocks(destinations, wanted) {
  expect(destinations).toEqual(wanted.flatMap((name) => destinations.filter((other) => other === name)));
}
