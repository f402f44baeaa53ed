/** Calls that read a file and store nothing of it. */
import { z } from 'zod';
import type { ArrivalLine } from '../model/arrival.ts';
import {
  type Reading,
  readOptionsSchema,
  type StandingReading,
  type TimetableReading,
  type YardReading,
} from '../model/reading.ts';
import { call, file, type FileData, nothing, object } from './call.ts';

/** What is remembered for a file's headers applies unless `options` says otherwise. */
const reading = call(object({ file, options: readOptionsSchema.optional() }));

const inboxFile = object({ name: file.shape.name, changedMs: z.number() });
export type InboxFile = z.infer<typeof inboxFile>;

export const readingCalls = {
  /** The files that wait in the inbox folder. */
  'inbox.list': call(nothing).gives<{ folder: string; files: InboxFile[] }>(),
  'inbox.get': call(inboxFile).gives<FileData>(),
  /** Moves a file into the inbox's folder `done`. */
  'inbox.putAway': call(inboxFile).gives(),

  'yards.read': reading.gives<YardReading>(),
  'trains.read': reading.gives<Reading>(),
  'standing.read': reading.gives<StandingReading>(),
  'timetable.read': reading.gives<TimetableReading>(),
  'timetable.readArrivals': reading.gives<TimetableReading<ArrivalLine>>(),
  /** `columns` has every column of a file, as in `ReadOptions`. */
  'columns.remember': call(object({ columns: readOptionsSchema.shape.columns.unwrap() })).gives(),
  /** Adds to the answers for files whose columns have these keys. */
  'answers.remember': call(
    object({ keys: z.array(z.string()).min(1), answers: readOptionsSchema.shape.answers.unwrap() }),
  ).gives(),
};
