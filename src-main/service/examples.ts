import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileData } from '../../shared/api.ts';
import type { YardRecord } from '../../shared/model/records.ts';
import { fromMinutes, toMinutes, wallClock } from '../../shared/model/time.ts';
import type { Train } from '../../shared/model/train.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { examplesDir } from '../paths.ts';
import { saveSettings } from '../store/settings.ts';
import { addTrain } from '../store/trains.ts';
import { addYard, getYard } from '../store/yards.ts';
import type { Context } from './context.ts';

const example = (name: string): FileData => ({
  name,
  base64: readFileSync(join(examplesDir, name), 'base64'),
});

const midnightOf = (time: string): number => toMinutes(`${time.slice(0, 10)}T00:00`);

function today(train: Train): Train {
  if (!train.arrival) return train;
  const shift = midnightOf(wallClock(new Date())) - midnightOf(train.arrival);
  return { ...train, arrival: fromMinutes(toMinutes(train.arrival) + shift) };
}

/** Adds the example yard with its shift, and puts it on the board. */
export async function addExamples({ storage, workers }: Context): Promise<YardRecord> {
  const yard = yardSchema.parse(JSON.parse(readFileSync(join(examplesDir, 'yard.json'), 'utf8')));
  const { trains } = await workers.queue('readManifest', [example('shift.csv'), {}]);
  return storage.write((db) => {
    const yardId = addYard(db, yard);
    for (const train of trains) addTrain(db, yardId, today(train));
    saveSettings(db, { yardId });
    return getYard(db, yardId);
  });
}
