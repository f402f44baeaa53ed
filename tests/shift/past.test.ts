/** The yard remembers. */
import { expect, test } from 'vitest';
import { expectTidy, readPdf } from '../paper/printed.ts';
import { openDesk, tempDir } from '../service/support/desk.ts';
import { at, carsOf, shiftDesk, TIMES } from './support.ts';

const FORMAT = { paper: 'A4', language: 'en', lengthUnit: 'm' };

async function printed(file) {
  const { pages, text } = await readPdf(Buffer.from((await file).base64, 'base64'));
  pages.forEach(expectTidy);
  return text;
}

/** On 9 March, North has left at 09:05 without a wagon that was reported missing. It is now `clock.now`. */
async function workedDay(yard = {}) {
  const clock = { now: at('05:00') };
  const desk = shiftDesk(openDesk(tempDir(), () => new Date(clock.now)));
  const rails = ['1', '2', '3'].map((name) => ({ name }));
  await desk.desk.call('yards.add', { yard: { rails, times: TIMES, ...yard } });
  await desk.call('trains.add', { trains: [{ name: 'P', arrival: at('06:00'), cars: carsOf('P', 'AAB') }] });
  await desk.call('timetable.save', {
    version: 0,
    entries: [
      { name: 'North', departure: at('09:00'), destinations: ['A'] },
      { name: 'South', departure: at('11:00'), destinations: ['B'] },
    ],
  });
  await desk.desk.correct({ 3: [{ id: 'HAND 7', destination: 'A' }] });
  await desk.report({ kind: 'car-missing', car: await desk.numberOf('P2') });
  if (yard.kind === 'flat') await desk.report({ kind: 'arrived', trainId: 1, rail: '1' });
  await desk.plan({ departures: ['North'] });
  await desk.release();
  clock.now = at('09:30');
  await desk.work();
  await desk.call('shift.leave', { departure: 'North', at: at('09:05') });
  return { ...desk, clock };
}

test.each([{}, { kind: 'flat', times: undefined }])(
  'a wagon that has gone is found with its train (%j)',
  async (yard) => {
    const { desk, clock } = await workedDay(yard);
    clock.now = '2020-06-01T12:00';
    const left = { train: 'North', at: at('09:05'), day: '2020-03-09', breaches: [] };
    const [listed] = await desk.call('cars.find', { ending: 'P1' });
    expect([listed.left, listed.place]).toEqual([left, undefined]);
    expect(await desk.call('cars.find', { ending: 'nd7' })).toMatchObject([{ carId: 'HAND 7', left }]);
    expect((await desk.call('cars.moves', { car: listed.car })).at(-1)).toMatchObject({
      at: at('09:05'),
      left,
    });
  },
);

test('a day is opened months later, with its trains, their wagons and its reports', async () => {
  const { call, clock, report, plan } = await workedDay();
  await report({ kind: 'departure-cancelled', name: 'South' });
  clock.now = '2020-06-01T12:00';
  await call('timetable.save', { version: 1, entries: [] });
  await plan();
  const { arrivals, departures, cars, reports } = await call('days.get', { day: '2020-03-09' });
  expect(arrivals).toEqual([{ trainId: 1, name: 'P', arrival: at('06:00'), cars: 2 }]);
  expect(departures.map(({ name, state }) => `${name} ${state}`)).toEqual(['North left', 'South cancelled']);
  expect(departures[0].cars.map((car) => cars[car].id).sort()).toEqual(['HAND 7', 'P1']);
  expect(reports.map((one) => one.at)).toEqual([at('05:00'), at('09:30')]);
  expect(await call('days.get', { day: '2020-03-08' })).toMatchObject({ departures: [], reports: [] });
  expect(await printed(call('days.paper', { day: '2020-03-09', departure: 'North', ...FORMAT }))).toContain(
    'HAND 7',
  );
});

test('dangerous goods are printed by rail', async () => {
  const { call, desk } = await workedDay();
  await desk.correct({
    3: ['PLAIN', { id: 'GAS', remark: 'UN 1965' }],
    2: [{ id: 'ODD', unNumbers: ['3394'] }],
  });
  const text = await printed(call('shift.paper', { sheets: [{ kind: 'dangerous-goods' }], ...FORMAT }));
  expect(text).toMatch(/Rail 2.*1 of 1 ODD 3394.*label unknown.*Rail 3.*2 of 2 GAS 1965 2.1, 13/);
  expect(text).not.toContain('PLAIN');
});

test('the handover sheet has who was on duty, the note, and the reports of that turn alone', async () => {
  const { call, clock, report } = await workedDay();
  const sheet = () => printed(call('shift.paper', { sheets: [{ kind: 'handover' }], ...FORMAT }));
  const note = {
    onDuty: 'Early turn',
    relievedBy: 'Late turn',
    text: `Points 7 are stiff.\n${'And so on. '.repeat(800)}`,
  };
  await call('handover.finish', { note });
  expect(await sheet()).toMatch(/On duty: Early turn · Relieved by: Late turn.*Points 7 are stiff.*Wagon P2/);

  clock.now = at('12:00');
  await report({ kind: 'rail-closed', rail: '3' });
  await call('shift.withdraw');
  const later = await sheet();
  expect(later).toMatch(/On duty: Late turn.*Rail 3 is closed. \(taken back\)/);
  expect(later).not.toMatch(/Points 7|Wagon P2/);
  expect((await call('days.get', { day: '2020-03-09' })).handovers).toMatchObject([note]);
});
