import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDesk } from './support/desk.ts';

async function deskWithInbox() {
  const desk = openDesk();
  const { folder } = await desk.call('inbox.list');
  function drop(name, content, secondsAgo = 60) {
    writeFileSync(join(folder, name), content);
    utimesSync(join(folder, name), new Date(), new Date(Date.now() - secondsAgo * 1000));
  }
  return { ...desk, folder, drop, waiting: async () => (await desk.call('inbox.list')).files };
}

test('lists in the inbox are offered, the oldest first, and kept once they are put away', async () => {
  const { call, folder, drop, waiting } = await deskWithInbox();
  drop('b.csv', 'wagon,destination\nW1,Linz', 120);
  for (const name of ['a.csv', '.hidden', '~$a.xlsx', 'c.csv.part']) drop(name, 'x');
  const [first, ...rest] = await waiting();
  expect([first, ...rest].map(({ name }) => name)).toEqual(['b.csv', 'a.csv']);
  const { trains } = await call('trains.read', { file: await call('inbox.get', first) });
  expect(trains[0].cars).toEqual([{ id: 'W1', destination: 'Linz' }]);

  await call('inbox.putAway', first);
  drop('b.csv', "tomorrow's", 180);
  await call('inbox.putAway', (await waiting())[0]);
  expect(await waiting()).toEqual(rest);
  expect(readdirSync(join(folder, 'done')).sort()).toEqual(['b (2).csv', 'b.csv']);
});

test('only a file that is offered can be read or put away', async () => {
  const { service, drop, waiting } = await deskWithInbox();
  drop('a.csv', 'first', 120);
  const [seen] = await waiting();
  drop('a.csv', 'corrected');
  for (const file of [seen, { ...seen, name: '../shuntplan.db' }]) {
    for (const name of ['inbox.get', 'inbox.putAway'])
      expect(await service.call(name, file)).toMatchObject({ ok: false, kind: 'conflict' });
  }
  expect(await waiting()).toHaveLength(1);
});
