/** What the stories at the desk share. */
import { stepsOf } from '../../shared/shift/work.ts';
import { button } from './entering.ts';
import { inventCarId, inventYard } from './invented.ts';
import { expect } from './support/test.ts';

const NAMES = { A: 'Aachen', B: 'Basel', C: 'Chiasso', D: 'Děčín' };

const train = (name, clock, letters) => ({
  name,
  arrival: `2026-03-09T${clock}`,
  cars: [...letters].map((letter, index) => ({
    id: inventCarId(Number(name.at(-1)) * 20 + index),
    destination: NAMES[letter],
    lengthM: 20,
    grossT: 50,
  })),
});

export const ARRIVALS = [train('51001', '20:00', 'ABBCADCA'), train('51002', '21:00', 'DDABCB')];
export const TIMETABLE = [
  { name: '52001', departure: '2026-03-09T23:30', destinations: ['Aachen', 'Basel'], maxLengthM: 400 },
  { name: '52002', departure: '2026-03-10T01:00', destinations: ['Chiasso', 'Děčín'], maxT: 900 },
];

export const departures = (page) => page.getByRole('table', { name: 'Departures' });
export const draft = (page) => page.getByRole('region', { name: 'Draft' });
export const instruction = (page) => page.getByTestId('instruction');
export const lane = (page, rail) => page.locator(`.lane[data-rail="${rail}"]`);
export const carsOn = (page, rail) => page.locator(`[data-car][data-rail="${rail}"]`);

/** An evening of two arrivals and two departures on eight rails, with a released plan, open at the desk. */
export async function openEvening(app) {
  const { id: yardId } = await app.call('yards.add', { yard: inventYard(8, 400) });
  await app.call('trains.add', { yardId, trains: ARRIVALS });
  await app.call('timetable.save', { yardId, version: 0, entries: TIMETABLE });
  const planned = await app.call('shift.plan', { yardId, run: 'set-up' });
  const { plan } = await app.call('shift.release', { yardId, revision: planned.shift.plan.revision });
  await expect(button(app.page, 'Tick as done')).toBeVisible();

  const shift = () => app.call('shift.get', { yardId });
  const steps = async () => stepsOf((await shift()).plan.work);
  const cuts = stepsOf(plan.work).filter((step) => step.do === 'cut');
  const spare = ['8', '7', '6', '5', '4', '3', '2', '1'].find((name) =>
    cuts.every(({ rail }) => rail !== name),
  );
  return { page: app.page, yardId, shift, steps, cuts, spare };
}

/** Reports by mouse. Each answer is a part of an option's text. */
export async function report(page, kind, ...answers) {
  await button(page, 'Report or decide…').click();
  await page.getByRole('radio', { name: kind }).check();
  for (const name of answers) await page.getByRole('dialog').getByRole('option', { name }).click();
}
