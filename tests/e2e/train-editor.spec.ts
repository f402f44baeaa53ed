import type { Car } from '../../shared/model/car.ts';
import { addYard, button, cell, expectAccessible, paste, type, visit } from './entering.ts';
import { type App, expect, test } from './support/test.ts';

/** One car for each destination, numbered W1, W2 and so on. An empty name is no destination. */
const carsFor = (...destinations: string[]): Car[] =>
  destinations.map((destination, index) => ({ id: `W${index + 1}`, ...(destination && { destination }) }));

async function openTrain(app: App, cars: Car[], { yard = {}, query = '' } = {}) {
  const { id: yardId } = await addYard(app, yard);
  const { ids } = await app.call('trains.add', { yardId, trains: [{ name: '44871', cars }] });
  const { page } = app;
  await visit(page, `train?id=${ids[0]}&tab=cars${query}`);
  const grid = page.getByRole('grid', { name: 'Wagons' });
  await expect(grid).toBeFocused();
  const record = () => app.call('trains.get', { id: ids[0] });
  const stored = () => expect.poll(async () => (await record()).train);
  const column = (key: keyof Car) =>
    expect.poll(async () => (await record()).train.cars.map((car) => car[key]));
  return { page, grid, record, stored, column, alert: page.getByRole('alert') };
}

test('a train is typed in by keyboard, and understood as a file would be', async ({ app }) => {
  const { page, grid, stored } = await openTrain(app, []);
  await type(
    page,
    '21 81 2471 217-3\tZürich\t19,9\t62500 kg\t4\tbeladen\t15, care\tG1\t2,1\tUN 1203\tDoor open\tja\tx\t52140\n',
  );
  await type(page, '00123\tzÜRICH \t65 ft\n');
  await type(page, 'ATSF 1234\tzu{ArrowDown}\n');
  await stored().toEqual({
    name: '44871',
    cars: [
      {
        id: '218124712173',
        destination: 'Zürich',
        lengthM: 19.9,
        grossT: 62.5,
        axles: 4,
        loaded: true,
        restrictions: ['no-hump', 'care'],
        group: 'G1',
        dangerLabels: ['2.1'],
        unNumbers: ['1203'],
        remark: 'Door open',
        defective: true,
        held: true,
        bookedOn: '52140',
      },
      { id: '00123', destination: 'Zürich', lengthM: 19.812 },
      { id: 'ATSF 1234', destination: 'Zürich' },
    ],
  });
  await expect(cell(grid, 1, 0)).toHaveText('21 81 2471 217-3');

  await type(page, '{ArrowUp}{ArrowRight}{F2}{Backspace}');
  await expect(page.getByRole('option', { name: 'Zürich' })).toBeVisible();
  await expectAccessible(page);
});

test('what cannot be taken stays in its cell with the reason, and doubts are pointed out', async ({
  app,
}) => {
  const { page, grid, alert, column } = await openTrain(app, carsFor('Hamburg', 'Hamburg'));
  const field = grid.getByRole('combobox');

  await type(page, '{PageDown}3,18054E+11\n');
  await expect(alert).toContainText('"3,18054E+11" is a wagon number that a spreadsheet has rounded');
  await expect(field).toHaveValue('3,18054E+11');
  await cell(grid, 1, 1).click();
  await expect(field).toBeFocused();
  await expectAccessible(page);

  await type(page, '{Escape}w 2\n');
  await expect(alert).toHaveText('Wagon W2 would be in the train twice, in rows 2 and 3.');
  await type(page, '{Escape}218124712174\tHamburk\tlong\n');
  await expect(alert).toContainText('"long" is not a length');
  await type(page, '{Escape}{Home}');
  await expect(page.getByText('21 81 2471 217-4 has a wrong check digit (3 would fit)')).toBeVisible();
  await type(page, '{ArrowRight}');
  await expect(page.getByText('"Hamburk" is much like "Hamburg"')).toBeVisible();
  await column('id').toEqual(['W1', 'W2', '218124712174']);
  await column('lengthM').toEqual([undefined, undefined, undefined]);
});

test('missing destinations are filled in many wagons at a time', async ({ app }) => {
  const { page, grid, column } = await openTrain(app, carsFor('Linz', '', '', '', '', '', '', '', ''));
  await expect(page.getByText('8 wagons without a destination')).toBeVisible();

  await type(page, '{ControlOrMeta+d}{ArrowDown}{Shift+ArrowDown}Metz\n');
  await cell(grid, 5, 0).click();
  await cell(grid, 7, 0).click({ modifiers: ['ControlOrMeta'] });
  await paste(page, 'Lyon\nGraz\n');
  await expect(page.getByRole('alert')).toContainText('rows that lie apart');
  await type(page, 'Lyon\n');
  await page.getByLabel('Destination for all of them').fill('metz');
  await type(page, '\n');

  await column('destination').toEqual([
    'Linz',
    'Linz',
    'Metz',
    'Metz',
    'Lyon',
    'Metz',
    'Lyon',
    'Metz',
    'Metz',
  ]);
  await expect(page.getByText('without a destination')).toBeHidden();
});

test('rows are inserted, moved and removed, and each edit is undone by itself', async ({ app }) => {
  const { page, grid, column } = await openTrain(app, carsFor('A', 'B', 'C'));
  await type(page, '{ArrowDown}{Insert}{ArrowDown}{Insert}NEW\n');
  await column('id').toEqual(['W1', 'NEW', 'W2', 'W3']);
  await type(page, '{Shift+ArrowDown}{Alt+ArrowUp}{Alt+ArrowUp}{Alt+ArrowUp}');
  await column('id').toEqual(['W2', 'W3', 'W1', 'NEW']);

  await type(page, '{ControlOrMeta+Delete}{ControlOrMeta+z}');
  await expect(page.getByText('Undone: Changed train 44871')).toBeVisible();
  await expect(cell(grid, 1, 0)).toHaveText('W2');
  await type(page, '{ControlOrMeta+z}');
  await expect(cell(grid, 1, 0)).toHaveText('W1');
  await column('id').toEqual(['W1', 'W2', 'W3', 'NEW']);

  await grid.getByRole('rowheader', { name: '2' }).click();
  await button(page, /^Remove the rows/).click();
  await column('id').toEqual(['W1', 'W3', 'NEW']);
});

test('cells are copied and pasted, all of them or none', async ({ app }) => {
  const { page, grid, alert, column } = await openTrain(app, carsFor('A', 'B', 'C', 'D'));
  await type(page, '{ArrowRight}{Shift+ArrowDown}{ControlOrMeta+c}{ArrowDown}{ControlOrMeta+v}');
  await column('destination').toEqual(['A', 'B', 'A', 'B']);

  await cell(grid, 1, 1).click();
  await paste(page, 'Linz\t15,5\r\nMetz\tshort\r\n');
  await expect(alert).toContainText(/Row 2, Length \(m\): "short" is not a length.* Nothing was changed/);
  await paste(page, 'Linz\t15,5\r\n\t\r\nLINZ\t20\r\n');
  await column('destination').toEqual(['Linz', undefined, 'Linz', 'B']);
  await column('lengthM').toEqual([15.5, undefined, 20, undefined]);

  await paste(page, 'Zielbahnhof\nBern\nGraz\n');
  await column('destination').toEqual(['Bern', 'Graz', 'Linz', 'B']);
  await expect(page.getByTestId('notice')).toContainText('“Zielbahnhof”, was taken for a header');
  await paste(page, 'Destination\nLyon\nMetz\n');
  await column('destination').toEqual(['Lyon', 'Metz', 'Linz', 'B']);
  await type(page, '{Shift+Space}{ControlOrMeta+x}{ArrowDown}{ControlOrMeta+v}');
  await column('id').toEqual(['W2', 'W1', 'W3', 'W4']);
  await column('lengthM').toEqual([undefined, 15.5, 20, undefined]);
});

test('a pasted list is previewed, and adds wagons or fills them in by number', async ({ app }) => {
  const { page, grid, alert, column } = await openTrain(app, []);
  const dialog = page.getByRole('dialog', { name: 'Paste wagons' });

  await paste(page, 'Länge (m)\tWagennummer\n19,9\t21 81 2471 217-3\n15\t33 80 7836 092-6\n');
  await expect(button(dialog, 'Add 2 wagons')).toBeFocused();
  await expectAccessible(page);
  await type(page, '\n');
  await column('id').toEqual(['218124712173', '338078360926']);
  await expect(grid).toBeFocused();

  await paste(page, 'Wagon\tDestination\n338078360926\tMetz\n218124712173\tLinz\n');
  await button(dialog, 'Fill in 2 wagons').click();
  await column('destination').toEqual(['Linz', 'Metz']);
  await column('lengthM').toEqual([19.9, 15]);

  await paste(page, 'Wagon\tDestination\nX1\tLyon\n218124712173\tLyon\n');
  await button(dialog, 'Add 2 wagons').click();
  await expect(alert).toContainText('Wagon 21 81 2471 217-3 would be in the train twice');
  await column('destination').toEqual(['Linz', 'Metz']);
});

test('name, times, end and order of destinations are set', async ({ app }) => {
  const yard = { blocks: [{ station: 'Wels', block: 'Linz' }] };
  const { page, grid, alert, stored } = await openTrain(app, carsFor('Wels', 'Metz', 'Lyon', 'Linz'), {
    yard,
  });
  await expect(cell(grid, 1, 1)).toHaveText('Wels → Linz');

  await type(page, '{ArrowRight}{ArrowRight}12');
  await page.getByLabel('Train name').click();
  await type(page, '{End}A\t9.3.2026 23:40\t2350\t23:45\n');
  await expect(alert).toContainText('coupled (9 Mar 2026, 23:45) before it is sorted');
  await page.getByLabel('Coupled by').fill('1:10');
  await page.getByLabel('First over the hump').focus();
  await page.getByLabel('First over the hump').selectOption('Rear of the list');
  await stored().toMatchObject({
    name: '44871A',
    cars: [{ lengthM: 12 }, {}, {}, {}],
    arrival: '2026-03-09T23:40',
    sortFrom: '2026-03-09T23:50',
    coupledBy: '2026-03-10T01:10',
    humpEnd: 'rear',
  });

  await button(page, 'Order of destinations: Free').click();
  await page.getByLabel('Fixed').check();
  await button(page, 'Move Lyon towards the front').click();
  await type(page, '\n');
  await button(page, 'Apply').click();
  await stored().toMatchObject({ order: { front: ['Lyon', 'Linz', 'Metz'], rear: [] } });

  await button(page, 'Order of destinations: Fixed').click();
  await page.getByLabel('Pinned').check();
  await page.getByLabel('Place of Lyon').selectOption('At the rear');
  await page.getByLabel('Place of Linz').selectOption('Anywhere');
  await expectAccessible(page);
  await button(page, 'Apply').click();
  await stored().toMatchObject({ order: { front: ['Metz'], rear: ['Lyon'] } });
});

test('a change from elsewhere shows up, and what is being typed cannot land on another wagon', async ({
  app,
}) => {
  const { page, grid, alert, record, column } = await openTrain(app, carsFor('A', 'B'));
  await type(page, '{ArrowRight}Linz');
  const { id, version, train } = await record();
  await app.call('trains.save', { id, version, train: { ...train, cars: train.cars.toReversed() } });
  await expect(cell(grid, 1, 0)).toHaveText('W2');

  await type(page, '\n');
  await expect(alert).toContainText('changed elsewhere while you typed');
  await column('destination').toEqual(['B', 'A']);
});

// Only a request can be held back.
test('a save that is refused stays on screen until the user decides @browser', async ({ app }) => {
  const { page, grid, alert, record, column } = await openTrain(app, carsFor('A', 'B'));
  const overtake = (destination: string) =>
    page.route(
      '**/calls/trains.save',
      async (route) => {
        const { id, version, train } = await record();
        await app.call('trains.save', { id, version, train: { ...train, cars: carsFor('A', destination) } });
        await route.continue();
      },
      { times: 1 },
    );

  await overtake('Theirs');
  await type(page, '{ArrowRight}Mine\n');
  await expect(alert).toContainText('Your change is not saved');
  await expect(cell(grid, 1, 1)).toHaveText('Mine');
  await column('destination').toEqual(['A', 'Theirs']);
  await button(page, 'Discard my change').click();
  await expect(cell(grid, 2, 1)).toHaveText('Theirs');

  await page.route('**/calls/trains.save', (route) => route.abort(), { times: 1 });
  await cell(grid, 1, 1).click();
  await type(page, 'Mine\n');
  await button(page, 'Try again').click();
  await column('destination').toEqual(['Mine', 'Theirs']);
});

test('a long train draws only the rows in view, and opens at the wagon that was looked for', async ({
  app,
}) => {
  const cars = carsFor(...Array.from({ length: 5000 }, (_, index) => `Hall ${index % 30}`));
  const { page, grid } = await openTrain(app, cars, { query: '&car=W4321' });
  await expect(cell(grid, 4321, 0)).toBeInViewport();
  await expect(cell(grid, 4321, 0)).toHaveAttribute('aria-selected', 'true');
  expect(await grid.getByRole('row').count()).toBeLessThan(60);

  await type(page, '{ControlOrMeta+Home}');
  await expect(cell(grid, 1, 0)).toBeInViewport();
  await type(page, 'half{ControlOrMeta+1}');
  await expect(grid).toBeHidden();
});

test('lengths are typed in feet and words in German, and a cell left as shown keeps its value', async ({
  app,
}) => {
  const { page, grid, column } = await openTrain(app, [{ id: 'W1', lengthM: 19.9 }, { id: 'W2' }]);
  await app.call('settings.save', { language: 'de', lengthUnit: 'ft' });
  const german = page.getByRole('grid', { name: 'Wagen' });
  await expect(grid).toBeHidden();
  await expect(cell(german, 1, 2)).toHaveText('65,29');

  await type(page, '{ArrowRight}\n\n50,5\t\t\t\tbes{ArrowDown}\n');
  await column('lengthM').toEqual([19.9, 15.3924]);
  await column('restrictions').toEqual([undefined, ['special-care']]);
});
