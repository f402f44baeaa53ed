/** Calls that read a file and store nothing of it. */
import { type Reading, readOptionsSchema, type YardReading } from '../model/reading.ts';
import { call, file, object } from './call.ts';

export const readingCalls = {
  'yards.read': call(object({ file })).gives<YardReading>(),
  /** Columns remembered for these headers apply unless `options` says otherwise. */
  'trains.read': call(object({ file, options: readOptionsSchema.optional() })).gives<Reading>(),
  /** `columns` has every column of a file, as in `ReadOptions`. */
  'columns.remember': call(object({ columns: readOptionsSchema.shape.columns.unwrap() })).gives(),
};
