import type { Backup } from '../../shared/api.ts';
import { call, unwrap } from '../app/api.ts';
import { desk } from '../app/desk.svelte.ts';
import { history } from '../app/history.svelte.ts';
import { notices } from '../app/notices.svelte.ts';
import { bridge } from '../host/bridge.ts';
import { words } from './words.ts';

/** Restores one of Shuntplan's own backups, or else a file that the user chooses. */
export async function restore(backup?: Backup): Promise<void> {
  if (backup) await call('backups.restore', { name: backup.name });
  else if (!unwrap(await bridge.restoreFromFile())) return;
  // The edits that could be undone were made to data that is gone.
  history.clear();
  await desk.refresh();
  notices.show({ text: words.restored, tone: 'good' });
}
