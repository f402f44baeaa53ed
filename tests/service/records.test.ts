import { describe, expect, test } from 'vitest';
import { calls } from '../../shared/api.ts';
import { trainOf, yardOf } from './support/client.ts';
import { deskWith, openDesk } from './support/desk.ts';

describe('calls', () => {
  test.each(['nothing', 'constructor', '__proto__'])('%s is no call', async (name) => {
    await expect(openDesk().call(name, {})).rejects.toThrow(`input: There is no call named "${name}"`);
  });

  test('every call refuses input that is not of its schema', async () => {
    const { service, events } = await deskWith(2, 'AB');
    events.length = 0;
    for (const name of Object.keys(calls)) {
      for (const input of [7, 'text', [], null, { id: 1, unknown: true }]) {
        expect(await service.call(name, input), name).toMatchObject({ ok: false, kind: 'input' });
      }
    }
    expect(events).toEqual([]);
  });

  test('a refusal names the field, in each language', async () => {
    const { service } = await deskWith(2);
    const trains = [{ name: 'T', cars: [{ id: 'W', lengthM: -1 }] }];
    const { text } = await service.call('trains.add', { yardId: 1, trains });
    expect(text.en).toContain('trains[0].cars[0].lengthM: Too small');
    expect(text.de).toContain('trains[0].cars[0].lengthM: Zu klein');
  });

  test('a write is announced, and a listener that throws does not fail it', async () => {
    const { service, call, events } = await deskWith(2);
    service.listen(() => {
      throw new Error('The window has gone');
    });
    events.length = 0;
    await call('yards.list');
    await call('settings.save', { theme: 'dark' });
    expect(events).toEqual([{ type: 'changed' }]);
  });
});

test('settings change one at a time, and outlast a restart', async () => {
  const { call, service, dataDir } = openDesk();
  await call('settings.save', { language: 'de', yardId: 3 });
  await call('settings.save', { paper: 'Letter' });
  await call('settings.save', { language: null });
  await service.close();
  expect(await openDesk(dataDir).call('settings.get')).toEqual({
    theme: 'system',
    lengthUnit: 'm',
    paper: 'Letter',
    timeLimitS: 10,
    yardId: 3,
  });
});

describe('saving', () => {
  test('text that looks like SQL stays text', async () => {
    const { call } = await deskWith(2);
    const name = `x'); DROP TABLE trains; -- %_ 🚂`;
    const train = { name, cars: [{ id: `%'_`, destination: name }, { id: 'other' }] };
    await call('trains.add', { yardId: 1, trains: [train] });
    expect((await call('trains.get', { id: 1 })).train).toEqual(train);
    expect(await call('cars.find', { ending: `%'_` })).toMatchObject([{ trainName: name }]);
    expect(await call('cars.find', { ending: '%' })).toEqual([]);
  });

  test('typed wagon numbers become their twelve digits', async () => {
    const { editTrain } = await deskWith(2, 'AB');
    const { train } = await editTrain(1, ({ cars }) => (cars[0].id = '31 RIV 80 D-DB 5377 001-8'));
    expect(train.cars.map(({ id }) => id)).toEqual(['318053770018', 'T1W2']);
  });

  test('one train with a wagon twice stops a whole import', async () => {
    const { call, states } = await deskWith(2);
    const twice = { name: 'B', cars: [{ id: '318053770018' }, { id: 'X' }, { id: '31 80 5377 001-8' }] };
    await expect(call('trains.add', { yardId: 1, trains: [trainOf('A', 'AB'), twice] })).rejects.toThrow(
      'Train B has wagon 31 80 5377 001-8 twice, at positions 1 and 3',
    );
    expect(await states()).toEqual([]);
  });

  test('two rails cannot share a name', async () => {
    const { editYard } = await deskWith(2);
    const edit = editYard(({ rails }) => rails.push({ name: '3a' }, { name: '3A' }));
    await expect(edit).rejects.toThrow(/^input: .*3A/);
  });

  test('a change that starts from an old version is refused', async () => {
    const { call, editTrain, editYard } = await deskWith(2, 'AB');
    await editTrain(1, (train) => (train.name = 'First'));
    await editYard((yard) => (yard.name = 'First'));
    for (const [name, more] of [
      ['trains.save', { train: trainOf('Second', 'A') }],
      ['trains.delete', {}],
      ['yards.save', { yard: yardOf(1) }],
      ['yards.delete', {}],
    ]) {
      await expect(call(name, { id: 1, version: 1, ...more })).rejects.toThrow(
        'conflict: First has been changed',
      );
    }
  });
});

test('the board lists trains by arrival, or those of one day', async () => {
  const { call } = await deskWith(2);
  const trains = [
    trainOf('untimed', 'A'),
    trainOf('late', 'AB', { arrival: '2026-03-10T00:00' }),
    trainOf('early', 'AaB', { arrival: '2026-03-09T23:59' }),
  ];
  trains[2].cars.push({ id: 'lost' });
  await call('trains.add', { yardId: 1, trains });
  const names = async (day?) => (await call('board.get', { yardId: 1, day })).map(({ name }) => name);
  expect(await names()).toEqual(['early', 'late', 'untimed']);
  expect(await names('2026-03-10')).toEqual(['late']);
  expect(await call('board.get', { yardId: 1, day: '2026-03-09' })).toMatchObject([
    { name: 'early', state: 'expected', cars: 4, destinations: 2, carsWithoutDestination: 1 },
  ]);
});

describe('finding a wagon', () => {
  async function deskWithCars(...trains) {
    const desk = await deskWith(2);
    await desk.call('trains.add', {
      yardId: 1,
      trains: trains.map((ids, index) => ({ name: `T${index + 1}`, cars: ids.map((id) => ({ id })) })),
    });
    const find = async (ending) =>
      (await desk.call('cars.find', { ending })).map((car) => `${car.trainName}.${car.position}`);
    return { ...desk, find };
  }

  test.each([
    ['8', ['T2.1', 'T1.1', 'T1.2', 'T1.3']],
    ['1-8', ['T2.1', 'T1.1', 'T1.2']],
    ['7 001–8', ['T2.1', 'T1.1']],
    ['31 80 5377 001-8', ['T2.1', 'T1.1']],
    ['atsf-118', ['T1.2']],
    ['5377', []],
    [' - ', []],
  ])('by the ending "%s"', async (ending, found) => {
    const { find } = await deskWithCars(['318053770018', 'ATSF 118', '8', '81'], ['318053770018']);
    expect(await find(ending)).toEqual(found);
  });

  test('a common ending gives the newest fifty', async () => {
    const { find } = await deskWithCars(...Array.from({ length: 80 }, (_, n) => [`${(n * 37) % 100}7`]));
    expect(await find('7')).toEqual(Array.from({ length: 50 }, (_, n) => `T${80 - n}.1`));
  });

  test('it follows edits and deletions', async () => {
    const { call, editTrain, find } = await deskWithCars(['W100', 'W200'], ['X100']);
    await editTrain(1, ({ cars }) => cars.shift());
    expect(await find('00')).toEqual(['T2.1', 'T1.1']);
    await call('trains.delete', { id: 2, version: 1 });
    expect(await find('100')).toEqual([]);
    await call('yards.delete', { id: 1, version: 1 });
    expect(await find('200')).toEqual([]);
  });
});
