import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { FileData } from '../../shared/api.ts';
import type { YardRecord } from '../../shared/model/records.ts';
import { later, type Time, toMinutes } from '../../shared/model/time.ts';
import type { Train } from '../../shared/model/train.ts';
import { yardSchema } from '../../shared/model/yard.ts';
import { examplesDir } from '../paths.ts';
import type { Database } from '../store/database.ts';
import { saveSettings } from '../store/settings.ts';
import { addTrain } from '../store/trains.ts';
import { addYard, getYard } from '../store/yards.ts';
import type { Context } from './context.ts';

export const exampleFile = (name: string): FileData => ({
  name,
  base64: readFileSync(join(examplesDir, name), 'base64'),
});

const midnightOf = (time: string): number => toMinutes(`${time.slice(0, 10)}T00:00`);

function today(train: Train, now: Time): Train {
  if (!train.arrival) return train;
  const shift = midnightOf(now) - midnightOf(train.arrival);
  return { ...train, arrival: later(train.arrival, shift) };
}

/** Adds a yard of the examples with its trains, and makes it the one being worked. */
export function addExample(db: Database, yardFile: string, trains: Train[]): YardRecord {
  const yardId = addYard(db, yardSchema.parse(JSON.parse(readFileSync(join(examplesDir, yardFile), 'utf8'))));
  for (const train of trains) addTrain(db, yardId, train);
  saveSettings(db, { yardId });
  return getYard(db, yardId);
}

/** Adds the example of single trains, which arrive today. */
export async function addExamples({ storage, workers }: Context): Promise<YardRecord> {
  const { trains } = await workers.queue('readManifest', [exampleFile('shift.csv'), {}]);
  return storage.write((db) =>
    addExample(
      db,
      'yard.json',
      trains.map((train) => today(train, db.now())),
    ),
  );
}
