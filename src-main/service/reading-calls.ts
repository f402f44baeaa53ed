import { dateOf } from '../../shared/model/calendar.ts';
import type { ReadOptions } from '../../shared/model/reading.ts';
import { timeOfMoment } from '../../shared/model/zone.ts';
import type { Choices } from '../manifests/reading.ts';
import { columnsSignature } from '../manifests/signature.ts';
import { getSettings, rememberAnswers, rememberColumns, rememberedChoices } from '../store/settings.ts';
import { listYards } from '../store/yards.ts';
import type { Context, Handlers } from './context.ts';

/** Times are read for the yard that is being worked. */
const choicesOf = (options: ReadOptions | undefined, { storage }: Context): Promise<Choices> =>
  storage.read((db) => {
    const yards = listYards(db);
    const { timeZone } = (yards.find(({ id }) => id === getSettings(db).yardId) ?? yards.at(0))?.yard ?? {};
    const today = dateOf(timeOfMoment(db.clock(), { timeZone }));
    return { ...options, ...rememberedChoices(db), today, timeZone };
  });

export const readingCalls = {
  'inbox.list': (_, { folder: { inbox } }) => ({ folder: inbox.folder, files: inbox.list() }),
  'inbox.get': (file, { folder }) => folder.inbox.read(file),
  'inbox.putAway': (file, { folder }) => folder.inbox.putAway(file),

  'yards.read': async ({ file, options }, context) =>
    context.workers.queue('readYard', [file, await choicesOf(options, context)]),
  'trains.read': async ({ file, options }, context) =>
    context.workers.queue('readManifest', [file, await choicesOf(options, context)]),
  'standing.read': async ({ file, options }, context) =>
    context.workers.queue('readStanding', [file, await choicesOf(options, context)]),
  'timetable.read': async ({ file, options }, context) =>
    context.workers.queue('readTimetable', [file, await choicesOf(options, context)]),
  'timetable.readArrivals': async ({ file, options }, context) =>
    context.workers.queue('readArrivals', [file, await choicesOf(options, context)]),

  'columns.remember': ({ columns }, { storage }) =>
    storage.write((db) => rememberColumns(db, columnsSignature(Object.keys(columns)), columns)),

  'answers.remember': ({ keys, answers }, { storage }) =>
    storage.write((db) => rememberAnswers(db, columnsSignature(keys), answers)),
} satisfies Partial<Handlers>;
