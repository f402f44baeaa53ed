import { utimes, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { after, timeOfMoment } from '../../shared/model/zone.ts';
import { ARRIVALS, departures, draft, openEvening, report } from './at-desk.ts';
import { arrivals, link } from './desk.ts';
import { button, expectAccessible, type } from './entering.ts';
import { inventCarId, inventYard } from './invented.ts';
import { expect, test } from './support/test.ts';

test('the desk keeps time: a forgotten train, a list in the inbox, a closure, and orders up to a time', async ({
  app,
}) => {
  const { page } = app;
  const zone = { timeZone: 'Asia/Tokyo' };
  const now = timeOfMoment(new Date(), zone);
  const inHours = (hours) => after(now, hours * 60, zone);
  const clock = (hours) => inHours(hours).slice(11);
  const shift = () => app.call('shift.get', { yardId: 1 });
  await app.call('yards.add', { yard: { ...inventYard(6, 400), ...zone } });
  await app.call('timetable.save', {
    yardId: 1,
    version: 0,
    entries: [
      { name: '52000', departure: inHours(-5), destinations: ['Aachen'] },
      { name: '52002', departure: inHours(20), destinations: ['Aachen', 'Basel'] },
    ],
  });
  await expect
    .poll(async () => (await page.getByRole('timer').getAttribute('datetime')) === (await shift()).present)
    .toBe(true);

  await link(page, 'Timetable').click();
  await button(page, 'Arrivals').click();
  await expect(page.getByRole('grid', { name: 'Arrivals' })).toBeFocused();
  await type(page, `51000\t${clock(2)}\n`);
  await link(page, 'Desk').click();
  await expect(arrivals(page).getByRole('row', { name: '51000' })).toContainText('No list');

  await expect(page.getByText('What became of train 52000')).toBeVisible();
  await button(page, 'Left at…').click();
  await type(page, `${clock(-4)}\n`);
  await expect(departures(page).getByRole('row', { name: '52000' })).toContainText(
    new RegExp(`${clock(-4)}.*Left`, 's'),
  );

  const list = join((await app.call('inbox.list')).folder, '51000.csv');
  const rows = ['Aachen', 'Basel', 'Olten'].map(
    (station, index) => `51000,${inventCarId(index + 1)},${station}`,
  );
  await writeFile(list, ['train,wagon,destination', ...rows].join('\n'));
  await utimes(list, 1, 1);
  await button(page, 'Inbox: 1 list').click();
  await button(page, 'Import 1 list…').click();
  await page.getByLabel('Olten (1 wagon)').selectOption('Basel');
  await expectAccessible(page);
  await page
    .getByRole('dialog')
    .getByRole('button', { name: /^Import/ })
    .click();
  await expect(button(page, 'Inbox')).toBeVisible();
  expect(await shift()).toMatchObject({
    yard: { blocks: [{ station: 'Olten', block: 'Basel' }] },
    arrivals: [{ name: '51000', arrival: inHours(2) }],
  });

  await report(page, 'The hump is closed');
  await page.getByLabel('Closed from').fill(clock(-1));
  await page.getByLabel('Closed until').fill(clock(4));
  await button(page, 'Record and plan the rest').click();
  await button(page, 'End…').click();
  await type(page, `${clock(3)}\n`);
  await expect
    .poll(async () => (await shift()).yard.humpClosed)
    .toEqual([{ from: inHours(-1), until: inHours(3) }]);

  await button(page, 'Plan the shift').click();
  await draft(page)
    .getByRole('button', { name: /^up to/ })
    .click();
  await type(page, `${clock(4)}\n`);
  await button(page, 'Release').click();
  await expect.poll(async () => (await shift()).plan.releasedUntil).toBe(inHours(4));
  await button(page, 'Release more…').click();
  await type(page, '\n');
  await expect(page.getByRole('checkbox', { name: 'Engine order' })).toBeChecked();
  await expect(page.getByRole('checkbox', { name: /Cut list/ })).not.toBeChecked();
});

test("tomorrow's arrival with today's number is in the plan, also while it is humped", async ({ app }) => {
  const { page, yardId, shift } = await openEvening(app);
  const [today] = ARRIVALS;
  const cars = today.cars.map((car, index) => ({ ...car, id: inventCarId(100 + index) }));
  await app.call('trains.add', { yardId, trains: [{ ...today, arrival: '2026-03-10T20:00', cars }] });
  const namesakes = arrivals(page).getByRole('row', { name: today.name });
  await expect(namesakes).toHaveText([/Hump/, /Not in the plan/]);

  await app.call('shift.plan', { yardId, run: 'tomorrow' });
  const { revision, work } = (await shift()).plan;
  await app.call('shift.release', { yardId, revision });
  await expect(namesakes).toHaveText([/Hump/, /Hump/]);

  const last = work.findLastIndex(({ kind }) => kind === 'hump');
  const steps = [...work.slice(0, last).map(({ steps }) => steps.at(-1)), work[last].steps[1]];
  for (const { number } of steps)
    await app.call('shift.tick', { yardId, revision, step: number, done: true });
  await expect(namesakes).toHaveText([/At the hump/]);
});
