import { join } from 'node:path';
import { Refusal } from '../../shared/model/refusal.ts';
import { DEFAULT_SETTINGS } from '../../shared/model/settings.ts';
import { version } from '../paths.ts';
import { checkSelf } from '../self-check/self-check.ts';
import { listBackups } from '../store/backups.ts';
import { getSettings, saveSettings } from '../store/settings.ts';
import type { Context, Handlers } from './context.ts';
import { addExamples } from './examples.ts';
import * as say from './wording.ts';

export async function restore(path: string, { storage, history }: Context): Promise<void> {
  await storage.restoreFrom(path);
  history.clear();
}

export const appCalls = {
  'app.about': (_, { folder, storage }) => ({
    version,
    dataFile: folder.database,
    backupFolder: folder.backups,
    logFile: folder.log,
    ...(storage.dailyBackupFault && { backupFault: storage.dailyBackupFault }),
  }),

  'app.selfCheck': (look, { workers, surroundings }) => checkSelf(look, { workers, ...surroundings }),

  // A window needs settings even to show what is wrong with the database.
  'settings.get': async (_, { storage }) =>
    (await storage.status()).state === 'ready' ? storage.read(getSettings) : DEFAULT_SETTINGS,
  'settings.save': (changes, { storage }) =>
    storage.write((db) => {
      saveSettings(db, changes);
      return getSettings(db);
    }),

  'database.status': (_, { storage }) => storage.status(),
  async 'database.startEmpty'(_, { storage, history }) {
    await storage.startEmpty();
    history.clear();
  },

  'backups.list': (_, { folder }) => listBackups(folder.backups),
  'backups.restore'({ name }, context) {
    const { backups } = context.folder;
    // Only a listed name is joined to the folder, so a window cannot reach outside it.
    if (!listBackups(backups).some((backup) => backup.name === name))
      throw new Refusal('input', say.noSuchBackup);
    return restore(join(backups, name), context);
  },

  'examples.add': (_, context) => addExamples(context),
} satisfies Partial<Handlers>;
