import { columnsSignature } from '../manifests/signature.ts';
import { rememberColumns, rememberedColumns } from '../store/settings.ts';
import type { Handlers } from './context.ts';

export const readingCalls = {
  'yards.read': ({ file }, { workers }) => workers.queue('readYard', [file]),

  async 'trains.read'({ file, options }, { storage, workers }) {
    const remembered = await storage.read(rememberedColumns);
    return workers.queue('readManifest', [file, { ...options, remembered }]);
  },

  'columns.remember': ({ columns }, { storage }) =>
    storage.write((db) => rememberColumns(db, columnsSignature(Object.keys(columns)), columns)),
} satisfies Partial<Handlers>;
