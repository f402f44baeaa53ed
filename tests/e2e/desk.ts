/** What the stories share. */
import { writeFile } from 'node:fs/promises';
import { inventCarId, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

const NAMES = { A: 'Aachen', B: 'Basel', C: 'Chiasso', D: 'Děčín', E: 'Emmerich', F: 'Fribourg' };

/** Six destinations that can be sorted on two rails. */
export const CARS = [...'EACAFBCBDCE'].map((letter, index) => ({
  id: inventCarId(index + 1),
  destination: NAMES[letter],
  lengthM: 19.9,
}));

export async function writeList() {
  const path = test.info().outputPath('44871.csv');
  const rows = CARS.map(({ id, destination, lengthM }) => `44871,${id},${destination},${lengthM}`);
  await writeFile(path, ['train,wagon,destination,length_m', ...rows].join('\n'));
  return path;
}

export const link = (page, name) => page.getByRole('link', { name, exact: true });
export const arrivals = (page) => page.getByRole('table', { name: 'Arrivals' });

export async function openTab(page, name) {
  await link(page, name).click();
  await expect(link(page, name)).toHaveAttribute('aria-current', 'page');
}

export const openBoard = (page) => openTab(page, 'Single trains');

export async function openTrain(page, name) {
  await openBoard(page);
  await link(arrivals(page), name).click();
}

/** Train 44871 with a released plan, open on the screen. */
export async function openReleased(app, yard = inventYard(6, 400)) {
  const record = await app.call('yards.add', { yard });
  const { ids } = await app.call('trains.add', {
    yardId: record.id,
    trains: [{ name: '44871', cars: CARS }],
  });
  const { revisions } = await app.call('plans.make', { run: 'set-up', jobs: [ids] });
  await app.call('plans.release', { id: revisions[0].id });
  await openTrain(app.page, '44871');
  return { record, revision: revisions[0] };
}
