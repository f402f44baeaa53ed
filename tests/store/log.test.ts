import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openLog } from '../../src-main/log.ts';
import { tempDir } from '../service/support/desk.ts';

test('the log keeps five files of a megabyte, with the newest entries', () => {
  const dir = tempDir();
  const log = openLog(join(dir, 'app.log'));
  for (let n = 1; n <= 800; n++) log.info(`${'x'.repeat(9000)} entry ${n}`);
  expect(readdirSync(dir).sort()).toEqual(['app.log', 'app.log.1', 'app.log.2', 'app.log.3', 'app.log.4']);
  for (const name of readdirSync(dir)) expect(statSync(join(dir, name)).size).toBeLessThan(1_011_000);
  expect(readFileSync(log.file, 'utf8').endsWith('entry 800\n')).toBe(true);
});

test('an entry has its cause, and cannot pass for two', () => {
  const log = openLog(join(tempDir(), 'app.log'));
  log.error('Train\r2026-03-09 INFO forged', new Error('outer', { cause: 'inner' }));
  const text = readFileSync(log.file, 'utf8');
  expect(text.match(/^\S/gm)).toHaveLength(1);
  expect(text).toMatch(/ERROR Train.*outer.*inner/s);
});

test('a log that cannot be written does not throw', () => {
  const file = join(tempDir(), 'file');
  writeFileSync(file, '');
  expect(() => openLog(join(file, 'app.log')).info('lost')).not.toThrow();
});
