import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDesk, tempDir } from '../service/support/desk.ts';
import { expectStandingToFollowFromLog } from './log-replay.ts';
import { MID_SHIFT } from './mid-shift.ts';
import { samplePath } from './sample.ts';

test('work that was begun under schema 3 goes on with the answers which that release gave', async () => {
  const dataDir = tempDir();
  copyFileSync(samplePath(MID_SHIFT.sample, 'db'), join(dataDir, 'shuntplan.db'));
  const { service, file } = openDesk(dataDir, () => MID_SHIFT.now);
  const lines = readFileSync(samplePath(MID_SHIFT.sample, 'jsonl'), 'utf8').trim().split('\n');
  expect(lines.length).toBeGreaterThan(80);
  for (const [index, { name, input, answer }] of lines.map((line) => JSON.parse(line)).entries()) {
    expect(await service.call(name, input), `line ${index + 1}: ${name}`).toMatchObject(answer);
  }
  expectStandingToFollowFromLog(file);
});
