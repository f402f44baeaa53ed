/** Calls that read a file and store nothing of it. */
import { z } from 'zod';
import {
  type Reading,
  readOptionsSchema,
  type StandingReading,
  type TimetableReading,
  type YardReading,
} from '../model/reading.ts';
import { call, file, object } from './call.ts';

/** What is remembered for a file's headers applies unless `options` says otherwise. */
const reading = call(object({ file, options: readOptionsSchema.optional() }));

export const readingCalls = {
  'yards.read': reading.gives<YardReading>(),
  'trains.read': reading.gives<Reading>(),
  'standing.read': reading.gives<StandingReading>(),
  'timetable.read': reading.gives<TimetableReading>(),
  /** `columns` has every column of a file, as in `ReadOptions`. */
  'columns.remember': call(object({ columns: readOptionsSchema.shape.columns.unwrap() })).gives(),
  /** Adds to the answers for files whose columns have these keys. */
  'answers.remember': call(
    object({ keys: z.array(z.string()).min(1), answers: readOptionsSchema.shape.answers.unwrap() }),
  ).gives(),
};
