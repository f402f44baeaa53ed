/** No train leaves against a rule. */
import { describe, expect, test } from 'vitest';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { timedWorkOf } from '../../shared/shift/occupancy.ts';
import { isDone, openStepsOf } from '../../shared/shift/work.ts';
import { readPdf } from '../paper/printed.ts';
import { openDesk } from '../service/support/desk.ts';
import { at, idsOf, idsOn, shiftDesk, TIMES } from './support.ts';

const wagon = (id, more = {}) => ({ id, destination: 'A', lengthM: 20, ...more });
const EXPLOSIVES = wagon('EX', { dangerLabels: ['1'] });
const PETROL = wagon('PETROL', { unNumbers: ['1203'] });
const GOODS = [EXPLOSIVES, wagon('BAR'), PETROL];
const NORTH = { name: 'North', departure: at('09:00'), destinations: ['A', 'B'] };

async function yardWith(cars, yard = {}, train = {}) {
  const desk = shiftDesk();
  const rails = ['1', '2', '3', '4'].map((name) => ({ name, lengthM: 300 }));
  await desk.desk.call('settings.save', { timeLimitS: 1 });
  await desk.desk.call('yards.add', {
    yard: { rails, times: TIMES, separations: [RID_SEPARATION], ...yard },
  });
  await desk.call('trains.add', { trains: [{ name: 'P', arrival: at('06:00'), cars }] });
  await desk.call('timetable.save', { version: 0, entries: [{ ...NORTH, ...train }] });
  const north = async () => {
    const shift = await desk.get();
    const [{ state, cars, breaches, risks }] = shift.departures;
    const said = breaches.map(({ rule, cars }) => [rule, ...idsOf(shift, cars)].join(' '));
    return { state, ids: idsOf(shift, cars).join(' '), said, risks: risks.map(({ en }) => en).join(' ') };
  };
  return {
    ...desk,
    north,
    leave: (more?) => desk.call('shift.leave', { departure: 'North', ...more }),
    about: async (kind, id, more?) => desk.report({ kind, car: await desk.numberOf(id), ...more }),
    extra: async (car, id) =>
      desk.report({ kind: 'car-extra', car, where: { behind: await desk.numberOf(id) } }),
    async carryOut(count?) {
      expect((await desk.plan({ departures: ['North'] })).shortage).toBeUndefined();
      await desk.release();
      return desk.work(count);
    },
  };
}

async function madeUp(...given) {
  const desk = await yardWith(...given);
  await desk.carryOut();
  return desk;
}

describe('a train that stands made up', () => {
  const mishaps = {
    'its barrier is set out as defective': [
      async ({ about }) => [await about('defective', 'BAR'), await about('set-out', 'BAR', { rail: '4' })],
      ['separation EX PETROL'],
    ],
    'its barrier is missing': [({ about }) => about('car-missing', 'BAR'), ['separation EX PETROL']],
    'gas is found behind the explosives': [
      ({ extra }) => extra(wagon('GAS', { dangerLabels: ['2.1'] }), 'EX'),
      ['separation EX GAS'],
    ],
    'a corrected list adds a label': [
      ({ report }) =>
        report({
          kind: 'list-corrected',
          trainId: 1,
          cars: GOODS.with(1, wagon('BAR', { dangerLabels: ['3'] })),
        }),
      ['separation EX BAR'],
    ],
    'a remark names a UN number': [
      ({ desk }) => desk.editTrain(1, ({ cars }) => (cars[1].remark = 'UN 1203')),
      ['separation EX BAR'],
    ],
    'the length of its barrier is only assumed': [
      ({ desk }) => desk.editTrain(1, ({ cars }) => delete cars[1].lengthM),
      ['separation EX PETROL'],
    ],
    'a wagon for another place is found in it': [
      ({ extra }) => extra(wagon('STRAY', { destination: 'Hamburg' }), 'EX'),
      ['destination STRAY'],
    ],
    'a wagon is held back': [({ about }) => about('hold', 'PETROL'), ['held PETROL']],
    'a wagon belongs at the rear': [
      ({ desk }) => desk.editTrain(1, ({ cars }) => (cars[0].restrictions = ['rear'])),
      ['rear EX'],
    ],
    'its limit is lowered': [
      ({ call }) => call('timetable.save', { version: 1, entries: [{ ...NORTH, maxLengthM: 45 }] }),
      ['length'],
    ],
  };

  test.each(Object.entries(mishaps))(
    'must not leave when %s, until the plan has put it right',
    async (_, [happen, said]) => {
      const desk = await madeUp(GOODS);
      expect(await desk.north()).toEqual({ state: 'made-up', ids: 'EX BAR PETROL', said: [], risks: '' });
      await happen(desk);
      expect(await desk.north()).toMatchObject({ state: 'made-up', said });
      await expect(desk.leave()).rejects.toThrow('must not leave');
      await desk.carryOut(0);
      expect(await desk.north()).toMatchObject({ state: 'made-up', said });
      await desk.work();
      expect(await desk.north()).toMatchObject({ state: 'made-up', said: [] });
      await desk.leave();
    },
  );

  test('is warned of without a rule, and must not leave once the rule is on', async () => {
    const desk = await madeUp([EXPLOSIVES, PETROL], { separations: [] });
    expect(await desk.north()).toMatchObject({ said: [], risks: expect.stringContaining('has no rule') });
    await desk.desk.editYard((yard) => (yard.separations = [RID_SEPARATION]));
    await expect(desk.leave()).rejects.toThrow('EX and PETROL');
  });

  test('is put into the order of an edited timetable, and loses no wagon by it', async () => {
    const desk = await madeUp([wagon('A1'), wagon('A2'), wagon('B1', { destination: 'B' })]);
    await desk.call('timetable.save', { version: 1, entries: [{ ...NORTH, destinations: ['B', 'A'] }] });
    expect((await desk.north()).said).toEqual(['order B1']);
    await desk.carryOut(1);
    await desk.carryOut();
    expect(await desk.north()).toMatchObject({ ids: 'B1 A1 A2', said: [] });
  });

  test('gets another barrier from a rail, and its defective one goes to the repair rail', async () => {
    const rails = [{ name: '1' }, { name: '2' }, { name: '3' }, { name: 'R', purpose: 'repair' }];
    const desk = await madeUp(GOODS, { rails });
    await desk.correct([{ rail: '3', cars: [wagon('SPARE'), wagon('OTHER', { destination: 'Z' })] }]);
    const { shift } = await desk.about('defective', 'BAR');
    expect(openStepsOf(shift.plan.work).map((step) => step.do)).toEqual(['set-out', 'set-in']);
    await desk.release();
    const after = await desk.work();
    expect([(await desk.north()).ids, idsOn(after, 'R'), idsOn(after, '3')]).toEqual([
      'EX SPARE PETROL',
      ['BAR'],
      ['OTHER'],
    ]);
    await desk.tick(openStepsOf(shift.plan.work)[0].number, false);
    expect((await desk.north()).said).toEqual(['defective BAR']);
  });

  test('has its breach on its wagon list, which claims no more of its goods than is stated', async () => {
    const desk = await madeUp([wagon('A1'), wagon('A2')]);
    await desk.about('hold', 'A2');
    const sheets = [{ kind: 'wagon-list', departure: 'North' }];
    const { base64 } = await desk.call('shift.paper', {
      sheets,
      paper: 'A4',
      language: 'en',
      lengthUnit: 'm',
    });
    const { text } = await readPdf(Buffer.from(base64, 'base64'));
    expect(text).toMatch(/Dangerous goods: none stated.*must not leave with wagon A2/);
  });

  test.each([
    ['en', 'Dangerous goods: none stated', '1 wagon with dangerous goods'],
    ['de', 'Gefahrgut: nichts angegeben', '1 Wagen mit Gefahrgut'],
  ])(
    'has no goods stated on its wagon list in %s, until a remark names some',
    async (language, none, one) => {
      const desk = await madeUp([wagon('A1'), wagon('A2')]);
      async function said() {
        const sheets = [{ kind: 'wagon-list', departure: 'North' }];
        const { base64 } = await desk.call('shift.paper', { sheets, paper: 'A4', language, lengthUnit: 'm' });
        const { text } = await readPdf(Buffer.from(base64, 'base64'));
        expect(text).not.toMatch(/no dangerous goods|kein Gefahrgut/i);
        return [none, one].filter((words) => text.includes(words));
      }
      expect(await said()).toEqual([none]);
      await desk.desk.editTrain(1, ({ cars }) => (cars[0].remark = 'UN 1203'));
      expect(await said()).toEqual([one]);
    },
  );

  test('does not leave with half of a group', async () => {
    const desk = await madeUp([wagon('G1', { group: 'G' }), wagon('G2', { group: 'G' }), wagon('A3')]);
    await desk.about('set-out', 'G2', { rail: '4' });
    expect((await desk.north()).said).toEqual(['group G1']);
    await desk.carryOut();
    expect(await desk.north()).toMatchObject({ ids: 'G1 G2 A3', said: [] });
  });

  test('that has really gone is recorded on purpose, with its breach', async () => {
    const desk = await madeUp(GOODS);
    await desk.about('car-missing', 'BAR');
    await desk.leave({ despiteBreaches: true });
    await desk.plan();
    expect(await desk.north()).toMatchObject({ state: 'left', said: ['separation EX PETROL'] });
  });
});

describe('putting a train right takes time', () => {
  const timesOf = (shift) =>
    timedWorkOf(shift).flatMap(({ work, from, until }) =>
      isDone(work) ? [] : `${work.train} ${from.slice(11)} ${until.slice(11)}`,
    );

  /** At 08:00 North stands made up. Its order is then reversed, which takes a set-out and a set-in. */
  async function reordered(yard, more = {}) {
    let wall = at('05:00');
    const desk = shiftDesk(openDesk(undefined, () => new Date(wall)));
    await desk.desk.call('settings.save', { timeLimitS: 1 });
    await desk.desk.call('yards.add', { yard: { times: TIMES, ...yard } });
    const cars = [wagon('A1'), wagon('B1', { destination: 'B' })];
    await desk.call('trains.add', { trains: [{ name: 'P', arrival: at('06:00'), cars }] });
    await desk.call('timetable.save', { version: 0, entries: [NORTH] });
    await desk.plan();
    await desk.release();
    wall = at('08:00');
    await desk.work();
    await desk.call('timetable.save', {
      version: 1,
      entries: [{ ...NORTH, destinations: ['B', 'A'], ...more }],
    });
    return desk;
  }

  test('for which the hump keeps off the rail', async () => {
    const desk = await reordered({ rails: [{ name: '1' }] });
    await desk.call('trains.add', {
      trains: [{ name: 'Q', arrival: at('07:00'), cars: [wagon('Z1', { destination: 'Z' })] }],
    });
    const { shift } = await desk.plan();
    expect(timesOf(shift)).toEqual(['North 08:00 08:20', 'Q 08:20 08:26']);
    expect(shift.plan.outOfDate).toBeUndefined();
    expect(shift.departures[0].risks.map(({ en }) => en).join()).not.toContain('takes until');
  });

  test('for all of which its rail must be open', async () => {
    const railsClosed = [{ rail: '1', from: at('08:15'), until: at('10:00') }];
    const { shift } = await (await reordered({ rails: [{ name: '1' }, { name: '2' }], railsClosed })).plan();
    expect(openStepsOf(shift.plan.work).map(({ rail }) => rail)).toEqual(['2', '2']);
  });

  test('and the board says if that is too long', async () => {
    const desk = await reordered({ rails: [{ name: '1' }] }, { departure: at('08:15') });
    const { shift } = await desk.plan();
    expect(shift.departures[0].risks.map(({ en }) => en).join()).toMatch(
      /takes until 5 min.* after it is due/,
    );
  });
});

describe('a train that is half coupled', () => {
  const cars = [
    wagon('B1', { destination: 'B' }),
    PETROL,
    wagon('BAR', { destination: 'B' }),
    { ...EXPLOSIVES, destination: 'B' },
  ];

  async function halfCoupled() {
    const rails = [...'ABBB'].map((destination, index) => ({
      name: `${index + 1}`,
      destinations: [destination],
    }));
    const desk = await yardWith(cars, { rails });
    const { plan } = await desk.carryOut(0);
    await desk.work(openStepsOf(plan.work).findIndex((step) => step.do === 'couple') + 1);
    expect((await desk.north()).state).toBe('open');
    return desk;
  }

  test('keeps its warning through every replanning', async () => {
    const desk = await halfCoupled();
    await desk.extra(wagon('EX2', { dangerLabels: ['1'] }), 'PETROL');
    await desk.plan();
    expect((await desk.north()).said).toEqual(['separation PETROL EX2']);
    await desk.carryOut();
    expect((await desk.north()).said).toEqual([]);
  });

  test('and has gone all the same took what was coupled', async () => {
    const desk = await halfCoupled();
    await desk.leave({ despiteBreaches: true });
    expect(await desk.north()).toMatchObject({ state: 'left', ids: 'PETROL' });
    expect((await desk.get()).departures[0].missing).toHaveLength(3);
  });

  test.each([false, true])(
    'is planned with defective goods and a defective barrier (no room: %s)',
    async (isFull) => {
      const desk = await halfCoupled();
      if (isFull) await desk.desk.editYard(({ rails }) => rails.forEach((rail) => (rail.closed = true)));
      await desk.about('defective', 'PETROL');
      await desk.about('defective', 'BAR');
      await desk.carryOut();
      expect((await desk.north()).said).toEqual(isFull ? ['defective PETROL'] : []);
    },
  );
});

test("a flat yard's train that cannot keep a rule does not leave, until a wagon is held back", async () => {
  const desk = await yardWith([EXPLOSIVES, PETROL], { kind: 'flat', times: undefined });
  await desk.report({ kind: 'arrived', trainId: 1, rail: '1' });
  await desk.carryOut();
  await expect(desk.leave()).rejects.toThrow('must not leave');
  await desk.about('hold', 'PETROL');
  await desk.carryOut();
  expect(await desk.north()).toMatchObject({ state: 'made-up', ids: 'EX', said: [] });
  await desk.leave();
});

test("a flat yard's train that has gone with a defective wagon is recorded as it stood", async () => {
  const desk = await yardWith(GOODS, { kind: 'flat', times: undefined });
  await desk.report({ kind: 'arrived', trainId: 1, rail: '1' });
  await desk.carryOut();
  await desk.about('defective', 'PETROL');
  await expect(desk.leave()).rejects.toThrow('conflict');
  await desk.leave({ despiteBreaches: true });
  expect(await desk.north()).toMatchObject({
    state: 'left',
    ids: 'EX BAR PETROL',
    said: ['defective PETROL'],
  });
});

describe('a single train', () => {
  test.each([{ remark: 'UN 1203' }, { unNumbers: ['1203'] }])(
    'is stopped by %j beside explosives',
    async (goods) => {
      const { desk } = await yardWith(GOODS);
      const { id } = await desk.start(1, 1);
      await desk.editTrain(1, ({ cars }) => Object.assign(cars[1], goods));
      await expect(desk.finish(id)).rejects.toThrow('conflict');
      await expect(desk.call('plans.tick', { id, from: 1, to: 2 })).rejects.toThrow('conflict');
    },
  );

  test('does not leave unchecked with a wagon that is found in it', async () => {
    const rails = [...'AB'].map((name) => ({ name, destinations: [name] }));
    const { desk, call, numberOf } = await yardWith([EXPLOSIVES, wagon('B1', { destination: 'B' })], {
      rails,
    });
    const { id, tasks } = await desk.start(1);
    await desk.call('plans.tick', { id, from: 0, to: tasks - 1 });
    const [coupled] = (await desk.standing())['departure P'];
    const where = { behind: await numberOf(coupled) };
    const car = wagon('GAS', { dangerLabels: ['2.1'], destination: 'Z', defective: true });
    await call('shift.report', { run: 'found', trainId: 1, report: { kind: 'car-extra', car, where } });
    await expect(desk.finish(id)).rejects.toThrow('GAS');
  });

  test('is warned of goods that meet in a yard without a rule, and may leave', async () => {
    const { desk } = await yardWith([EXPLOSIVES, PETROL], { separations: [] });
    const { id, plan } = await desk.start(1);
    const warnings = plan.notes.filter(({ text }) => text.en.includes('has no rule'));
    expect(warnings.map(({ cars }) => cars)).toEqual([[1, 2]]);
    await desk.finish(id);
    expect(await desk.standing()).toEqual({});
  });

  test('leaves against a rule only on purpose', async () => {
    const { desk } = await yardWith([EXPLOSIVES, PETROL]);
    const { id, tasks } = await desk.start(1);
    await expect(desk.finish(id)).rejects.toThrow('must not leave');
    await desk.call('plans.tick', { id, from: 0, to: tasks, despiteBreaches: true });
    const [{ left }] = await desk.call('cars.find', { ending: 'PETROL' });
    expect(left).toMatchObject({ train: 'P', breaches: [{ en: expect.stringContaining('EX and PETROL') }] });
  });
});

describe('a caution', () => {
  test.each([
    [{ dangerLabels: ['15'] }, 'set-down'],
    [{ unNumbers: ['0072'] }, 'set-down'],
    [{ remark: 'do not hump' }, 'around-hump'],
  ])('that is typed as %j binds', async (typed, handling) => {
    const desk = await yardWith([wagon('A1')]);
    await desk.carryOut(0);
    await desk.desk.editTrain(1, ({ cars }) => Object.assign(cars[0], typed));
    expect((await desk.get()).plan.stopped).toBeDefined();
    const { plan } = await desk.carryOut(0);
    expect(openStepsOf(plan.work).find((step) => step.do === 'cut').handling).toBe(handling);
  });

  test('outlasts a yard check and a corrected list, and goes when it is removed', async () => {
    const desk = await yardWith([wagon('A1', { restrictions: ['no-hump'] })]);
    const cautions = async () => Object.values((await desk.get()).now.cars)[0].restrictions;
    await desk.report({ kind: 'list-corrected', trainId: 1, cars: [wagon('A1')] });
    const checked = { id: 'A1', restrictions: ['care'], remark: 'handle with care' };
    const [{ was, is }] = (await desk.desk.correct({ 1: [checked] })).differences;
    expect([was.restrictions, is.restrictions]).toEqual([['no-hump'], ['no-hump', 'care']]);
    expect(await cautions()).toEqual(['no-hump', 'care']);
    await desk.desk.correct({ 1: [{ id: 'A1', restrictions: [], remark: '' }] });
    expect(await cautions()).toEqual([]);
  });
});
