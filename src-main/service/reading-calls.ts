import { columnsSignature } from '../manifests/signature.ts';
import { rememberAnswers, rememberColumns, rememberedChoices } from '../store/settings.ts';
import type { Handlers } from './context.ts';

export const readingCalls = {
  'inbox.list': (_, { folder: { inbox } }) => ({ folder: inbox.folder, files: inbox.list() }),
  'inbox.get': (file, { folder }) => folder.inbox.read(file),
  'inbox.putAway': (file, { folder }) => folder.inbox.putAway(file),

  'yards.read': async ({ file, options }, { storage, workers }) =>
    workers.queue('readYard', [file, { ...options, ...(await storage.read(rememberedChoices)) }]),

  'trains.read': async ({ file, options }, { storage, workers }) =>
    workers.queue('readManifest', [file, { ...options, ...(await storage.read(rememberedChoices)) }]),

  'standing.read': async ({ file, options }, { storage, workers }) =>
    workers.queue('readStanding', [file, { ...options, ...(await storage.read(rememberedChoices)) }]),

  'timetable.read': async ({ file, options }, { storage, workers }) =>
    workers.queue('readTimetable', [file, { ...options, ...(await storage.read(rememberedChoices)) }]),

  'columns.remember': ({ columns }, { storage }) =>
    storage.write((db) => rememberColumns(db, columnsSignature(Object.keys(columns)), columns)),

  'answers.remember': ({ keys, answers }, { storage }) =>
    storage.write((db) => rememberAnswers(db, columnsSignature(keys), answers)),
} satisfies Partial<Handlers>;
