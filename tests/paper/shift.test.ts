import { describe, expect, test } from 'vitest';
import { LANGUAGES } from '../../shared/model/text.ts';
import { instructionAt } from '../../shared/orders/moves.ts';
import { cautionsOfRail } from '../../shared/orders/rails.ts';
import { contextOfShift } from '../../shared/orders/shift.ts';
import { sheetsOf, sheetsOfWork } from '../../shared/shift/sheets.ts';
import { stepsOf, workOf } from '../../shared/shift/work.ts';
import { shiftText } from '../../src-main/paper/plain-text.ts';
import { shiftPdf } from '../../src-main/paper/shift.ts';
import { expectTidy, OPTIONS, readPdf } from './printed.ts';
import { dayOf, idsIn, revised, shiftFor } from './shifts.ts';

const printed = async (shift, sheets, options = {}) =>
  readPdf(await shiftPdf(shift, [sheets].flat(), { ...OPTIONS, ...options }));
const everySheet = (shift) => [{ kind: 'change-slip' }, ...sheetsOf(shift), { kind: 'handover' }];
const firstCutList = (shift) => sheetsOf(shift)[0];
const said = (text) => ({ en: text, de: text });
const squeezed = (text) => text.replace(/\s/g, '');

const CAUTIONS = {
  3: { restrictions: ['no-hump'] },
  7: { dangerLabels: ['3'], unNumbers: ['1203'] },
  8: { unNumbers: ['2999'] },
  10: { held: true },
  11: { restrictions: ['care'] },
};

describe.each(['A4', 'Letter'])('on %s', (paper) => {
  test.each([
    ['each by itself', 1, undefined],
    ['in short cuts', 4, undefined],
    ['in long cuts', 40, ['Basel']],
  ])('a cut list of 60 wagons, %s, is one page even as a German draft', async (_, longestCut, names) => {
    const shift = shiftFor(dayOf({ sizes: [60], extras: CAUTIONS, names }), {
      longestCut,
      releasedAt: undefined,
    });
    shift.plan.work[0].steps[1].handling = 'around-hump';
    const { pages, text } = await printed(shift, firstCutList(shift), { paper, language: 'de' });
    expect(pages).toHaveLength(1);
    expectTidy(pages[0]);
    for (const id of idsIn(shift, shift.arrivals[0].cars)) expect(text).toContain(id);
    expect(text).toContain('MIT LOK, AM ABLAUFBERG VORBEI');
  });

  test('the longest names stay in their cells on every sheet', async () => {
    const long = (letter) => letter.repeat(200);
    const rails = [...'1234'].map((name) => ({ name: long('R').slice(1) + name, destinations: [long('K')] }));
    const extras = { 1: { id: long('Q'), remark: 'Ω'.repeat(1000) } };
    const day = dayOf({
      sizes: [5],
      names: [long('W'), long('Ж')],
      extras,
      yard: { name: long('Y'), rails },
    });
    day.arrivals[0].name = long('N');
    day.departures[0].name = long('D');
    const shift = revised(shiftFor(day), 0, 2);
    const { pages, text } = await printed(shift, everySheet(shift), { paper });
    pages.forEach(expectTidy);
    for (const letter of 'RKQΩWЖYND') expect(squeezed(text)).toContain(long(letter).slice(1));
  });
});

test('two columns give a long destination by its code in the yard, and say what that stands for', async () => {
  const shift = shiftFor(dayOf({ sizes: [50], names: ['Hamburg Süd Hafenbahnhof'] }), { longestCut: 1 });
  shift.now.destinations.unshift('Hannover', 'Halle Saale');
  const { text } = await printed(shift, firstCutList(shift));
  expect(text).toContain('Work down the left column, then the right. Hm = Hamburg Süd Hafenbahnhof');
  expect(text).toContain(`${idsIn(shift, shift.arrivals[0].cars)[7]} Hm 63 t`);
});

test('each sheet has pages of its own, and says which end it starts from', async () => {
  const shift = revised(shiftFor(dayOf({ names: ['Basel'] })), 2, 3);
  const pages = (await printed(shift, everySheet(shift))).pages.filter(({ text }) =>
    text.includes('Page 1 of'),
  );
  expect(pages).toHaveLength(everySheet(shift).length);
  for (const { text } of pages) {
    expect(text).toMatch(/Page 1 of \d Eastfield Revision 3 · Printed 2026-03-09 06:15/);
    expect(text).toMatch(/from the (front|rear|far end|end away from the engine)/);
  }
  expect(pages[1].text).toMatch(/^Cut list: Hump train 51000.*Starts from the front of the wagon list/);
  expect(pages.find(({ text }) => text.startsWith('Cut list: Hump train 51001')).text).toContain(
    'from the rear',
  );
});

test('done steps are ticked, and keep their numbers', async () => {
  const shift = revised(shiftFor(dayOf()), 3, 3);
  const { text } = await printed(shift, firstCutList(shift));
  const rows = shift.plan.work[0].steps.map(({ number, done }) => `${done ? '✔' : '☐'} ${number}`);
  expect(text.match(/[☐✔] \d+/g)).toEqual(rows);
  expect(rows.slice(0, 4).map((row) => row[0])).toEqual([...'✔✔✔☐']);
});

test('a change slip has the cause and the new steps, and no other', async () => {
  const shift = revised(shiftFor(dayOf()), 2, 3);
  const { text } = await printed(shift, { kind: 'change-slip' });
  expect(text).toMatch(/Changes to the sheets of revision 2.*Rail 4 was closed/);
  expect(text.match(/(?<=☐ )\d+/g).map(Number)).toEqual(shift.plan.change.added);
  expect(text).toMatch(/Now begins \S+ \S+, not \S+ \S+\./);
});

describe.each(LANGUAGES)('what the screen shows is on paper (%s)', (language) => {
  test("a step's cautions, on the sheets of its work", async () => {
    const day = dayOf({ sizes: [12], extras: CAUTIONS });
    for (const rail of day.yard.rails) rail.occupiedM = 30;
    const shift = shiftFor(day);
    const seen = [];
    for (const work of shift.plan.work) {
      const { text } = await printed(shift, sheetsOfWork(work), { language });
      const cautions = work.steps.flatMap(
        (_, at) => instructionAt(work.steps, at, contextOfShift(shift)).cautions,
      );
      for (const caution of cautions) expect(text).toContain(caution[language].replace(/ \(.*\)$/, ''));
      seen.push(...cautions.map(({ en }) => en));
    }
    expect(seen.join()).toMatch(/label unknown.*Held back.*Other wagons stand/);
  });

  test.each([
    [{ releasedAt: undefined }, { en: 'DRAFT', de: 'ENTWURF' }],
    [{ stopped: said('Rail 2 is closed.') }, { en: 'STOPPED', de: 'ANGEHALTEN' }],
    [{ outOfDate: said('A train has changed.') }, { en: 'OUT OF DATE', de: 'VERALTET' }],
  ])('the status %j, with its reason', async (status, alert) => {
    const shift = shiftFor(dayOf(), status);
    for (const { text } of (await printed(shift, sheetsOf(shift), { language })).pages) {
      expect(text).toContain(alert[language]);
      for (const reason of Object.values(status).filter(Boolean)) expect(text).toContain(reason[language]);
    }
  });

  test("the rails' cautions, and every wagon in its place, on the handover sheet", async () => {
    const shift = shiftFor(dayOf());
    Object.assign(shift.yard.rails[0], { lengthM: 70, occupiedM: 20, occupiedAt: 'hump-end', closed: true });
    Object.assign(shift.yard.rails[3], { purpose: 'repair', destinations: ['Basel'] });
    shift.now.unchecked = [{ rail: '3', why: said('Two trains were on it.') }];
    const { text } = await printed(shift, { kind: 'handover' }, { language });
    const cautions = shift.yard.rails.flatMap((rail) => cautionsOfRail(rail, shift, 'm'));
    expect(cautions).toHaveLength(5);
    for (const caution of cautions) expect(text).toContain(caution[language]);
    expect(text).toMatch(/Overfull by 12 m|Um 12 m überfüllt/);
    const wagons = (row) =>
      idsIn(shift, shift.now.rows[row].cars)
        .map((id, at) => `${at + 1}. ${id}`)
        .join('.*');
    expect(text).toMatch(
      new RegExp(` 1 4× .*${wagons(0)}.* 2 4× .*688 m.*${wagons(1)}.* 3 0× .* 10 0× .*52000.*51001`),
    );
  });
});

test('the handover sheet has the wagons of a rail that the yard no longer has', async () => {
  const shift = shiftFor(dayOf());
  shift.yard.rails.shift();
  expect((await printed(shift, { kind: 'handover' })).text).toContain(`4. ${idsIn(shift, [4])}`);
});

test('a note about some wagons is only on the sheets that move them', async () => {
  const shift = shiftFor(dayOf());
  shift.plan.notes = [
    { text: said('For all.') },
    { text: said('Kept in the yard.'), cars: shift.arrivals.flatMap(({ cars }) => cars) },
    { text: said('Too close.'), cars: shift.arrivals[1].cars, broken: 'separation' },
  ];
  const humps = shift.plan.work.filter(({ kind }) => kind === 'hump').flatMap(sheetsOfWork);
  const { pages } = await printed(shift, [...humps, { kind: 'handover' }]);
  expect(pages.map(({ text }) => text.includes('For all.'))).toEqual([true, true, true]);
  expect(pages.map(({ text }) => text.includes('Kept in the yard.'))).toEqual([false, false, true]);
  expect(pages.map(({ text }) => text.includes('RULE NOT KEPT: Too close.'))).toEqual([false, true, true]);
});

test("a departure's wagon list has its totals, dangerous goods, risks and missing wagons", async () => {
  const shift = shiftFor(dayOf({ extras: CAUTIONS }));
  const [first, , , , , , seventh, missed] = shift.arrivals[0].cars;
  const cars = [1, first, seventh];
  Object.assign(shift.departures[0], {
    cars,
    toCome: [first],
    missing: [{ car: missed, cause: 'train-full', next: '52002' }],
    risks: [said('It waits for 51000.')],
    engineM: 20,
    engineT: 80,
    maxT: 1600,
  });
  const { text } = await printed(shift, { kind: 'wagon-list', departure: '52000' });
  const [a, b, c, d] = idsIn(shift, [...cars, missed]);
  expect(text).toContain(
    '3 wagons · Length 66.5 m (max. 740 m) · Mass 267.5 t (max. 1600 t) · with its engine',
  );
  expect(text).toMatch(
    new RegExp(`1 wagon with dangerous goods.*It waits for 51000.* 3 ${c} Dangerous goods: label 3, UN 1203`),
  );
  expect(text).toMatch(
    new RegExp(
      ` 1 ${a}.* 2 ${b} [^▲]*still to come.* 3 ${c}.*NOT in this train.*${d}.*train full; next train: 52002`,
    ),
  );
});

test('the engine is warned where wagons stay on a rail, and by the slip if that is new', async () => {
  const shift = shiftFor(dayOf({ sizes: [1] }));
  const [car] = shift.arrivals[0].cars;
  const at = '2026-03-09T22:00';
  const movesWith = (rail) => [
    { do: 'hump', train: '51000', cars: [car], at },
    { do: 'cut', rail, cars: [car] },
    { do: 'couple', train: '52000', rail: '1', cars: [1, 2, 3, 4], at },
  ];
  const first = workOf(movesWith('3'), shift.yard);
  const { work } = workOf(movesWith('1'), shift.yard, first);
  const change = { since: 1, causes: [], withdrawn: [], retimed: [], added: [4], reworded: [] };
  const textOf = async (plan, kind) => (await printed({ ...shift, plan }, { kind })).text;
  const warning = `Other wagons stand on rail 1: take only ${idsIn(shift, [1, 4]).join(' to ')}`;
  expect(await textOf({ work: first.work }, 'engine-order')).not.toContain('Other wagons');
  expect(await textOf({ work }, 'engine-order')).toContain(warning);
  expect(await textOf({ work, change }, 'change-slip')).toMatch(
    new RegExp(`Replaces step 3, in its place: ☐ 3 1 4× .*${warning}`),
  );
});

test('a step that stays is on the slip if its row now says something else', async () => {
  const shift = shiftFor(dayOf({ extras: { 1: { dangerLabels: ['1'] } } }));
  shift.plan.change = { since: 1, causes: [], withdrawn: [], retimed: [], added: [], reworded: [2] };
  const { text } = await printed(shift, { kind: 'change-slip' });
  expect(text.match(/☐ \d+/g)).toEqual(['☐ 2']);
  expect(text).toMatch(/Replaces step 2, in its place:.*Dangerous goods: label 1/);
});

test('a sheet that the plan does not have is refused by its name', async () => {
  const shift = shiftFor(dayOf());
  await expect(printed(shift, { kind: 'wagon-list', departure: '9' })).rejects.toThrow(
    /no such sheet.*Train 9/,
  );
  await expect(printed(shift, { kind: 'change-slip' })).rejects.toThrow(/Change slip/);
  await expect(printed(shift, [])).rejects.toThrow(/nothing to print/);
});

test('the terminal has every step, the cautions and the departures, and no control character', () => {
  const shift = shiftFor(dayOf({ extras: { 1: { remark: 'Door \u001b[2Jopen' } } }));
  const text = shiftText(shift, OPTIONS);
  expect(text.match(/(?<=^Step )\d+/gm).map(Number)).toEqual(
    stepsOf(shift.plan.work).map(({ number }) => number),
  );
  expect(text).toMatch(/Hump train 51000, at 2026-03-09.*! Door .*open.*Train 52002 · Leaves/s);
  expect(text).not.toContain('\u001b');
});

test('a line of the slip that says where a step goes is on the page of that step', async () => {
  const ends = [];
  for (let seed = 1; seed <= 12; seed++) {
    const first = shiftFor(dayOf({ seed, sizes: [60, 60] }), { seed, longestCut: 1 });
    const { pages } = await printed(revised(first, 0, seed + 1), { kind: 'change-slip' });
    ends.push(...pages.slice(0, -1).map(({ text }) => text.split(' Done by')[0].slice(-40)));
  }
  expect(ends.length).toBeGreaterThan(10);
  expect(ends.filter((end) => end.endsWith(':'))).toEqual([]);
});
