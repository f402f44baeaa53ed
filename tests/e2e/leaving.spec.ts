import { formatCarId } from '../../shared/model/car.ts';
import { RID_SEPARATION } from '../../shared/model/yard.ts';
import { ARRIVALS, departures, draft, instruction, openEvening, report } from './at-desk.ts';
import { openReleased, openTab } from './desk.ts';
import { button, expectAccessible } from './entering.ts';
import { expect, test } from './support/test.ts';

test('a train is put right or leaves on purpose, and the yard remembers it', async ({ app }) => {
  const { page, yardId, shift, steps } = await openEvening(app);
  const row = (name) => departures(page).getByRole('row', { name });
  async function work() {
    const { revision } = (await shift()).plan;
    await app.call('shift.release', { yardId, revision });
    for (const { number, done } of await steps())
      if (!done) await app.call('shift.tick', { yardId, revision, step: number, done: true });
  }
  await work();
  const defective = formatCarId(ARRIVALS[1].cars[0].id);

  await test.step('a defective wagon is set out by a planned step', async () => {
    await report(page, 'A wagon is defective', defective);
    await expect(row('52002')).toContainText('Must not leave');
    await expect(draft(page)).toBeVisible();
    await work();
    await expect(button(page, 'Train 52002 has left')).toBeVisible();
  });

  const { now, departures: board } = await shift();
  const [first, second] = board[0].cars.map((car) => now.cars[car].id);

  await test.step('goods that turn out too close keep a train, unless it has really gone', async () => {
    const [{ version, yard }] = await app.call('yards.list');
    await app.call('yards.save', { id: yardId, version, yard: { ...yard, separations: [RID_SEPARATION] } });
    for (const id of [1, 2]) {
      const { version, train } = await app.call('trains.get', { id });
      const remarks = { [first]: 'UN 0081', [second]: 'UN 1203' };
      const cars = train.cars.map((car) => ({ ...car, remark: remarks[car.id] }));
      await app.call('trains.save', { id, version, train: { ...train, cars } });
    }
    await expect(row('52001')).toContainText('Must not leave');

    await openTab(page, 'Wagons');
    await page.getByRole('searchbox').fill('class 3');
    await expect(page.getByRole('rowheader')).toHaveText([formatCarId(second)]);
    await page.getByRole('searchbox').fill(defective.slice(-5));
    await page.getByLabel(`Destination of ${defective}`).fill('Werkstatt');
    await page.keyboard.press('Enter');
    await expect(page.getByTestId('notice')).toContainText('goes to Werkstatt');
    await expectAccessible(page);

    await openTab(page, 'Desk');
    await button(row('52001'), '52001').click();
    await button(page, 'Has left all the same…').click();
    await button(page, 'Record that it has left').click();
    await expect(button(page, 'Has not left')).toBeVisible();
  });

  await test.step('its wagon is found in the day on which it left', async () => {
    await page.getByRole('combobox', { name: 'Find a wagon' }).fill(second.slice(-5));
    await page.getByRole('option', { name: 'Left with train 52001' }).click();
    await expect(page.getByRole('link', { name: '52001' })).toContainText('Left against a rule');
    await expect(page.locator('tr[aria-current=true]')).toContainText(formatCarId(second));
    await expectAccessible(page);
  });

  await test.step('the next shift is told', async () => {
    await button(page, 'Hand over…').click();
    await page.getByLabel('For the next shift').fill('Points 7 are stiff.');
    await button(page, 'Hand over and print').click();
    await expect(page.getByRole('checkbox', { name: 'Handover sheet' })).toBeChecked();
    expect((await app.call('handover.get', { yardId })).last.text).toBe('Points 7 are stiff.');
  });
});

test("a single train's coupled wagon is set out by a planned step", async ({ app }) => {
  const { page } = app;
  const { id, tasks, plan } = (await openReleased(app)).revision;
  await app.call('plans.tick', { id, from: 0, to: tasks - 1 });
  await openTab(page, 'Steps');
  const defective = formatCarId(plan.cars[plan.outbound[0] - 1].id);
  await report(page, 'A wagon is defective', defective);
  await button(page, 'Release').click();
  await expect(instruction(page)).toContainText(`Set wagon ${defective} out of train 44871`);
  await expect(page.locator(`[data-number="${plan.outbound[0]}"]`)).toBeVisible();
  await button(page, 'Tick as done').click();
  await expect(instruction(page)).toContainText('Couple rail');
  await button(page, 'Tick as done').click();
  await expect.poll(async () => (await app.call('trains.get', { id: 1 })).state).toBe('done');
});
