import type { DatabaseStatus } from '../../shared/api.ts';
import type { YardRecord } from '../../shared/model/records.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/model/settings.ts';
import { call } from './api.ts';

/** What every screen needs. `App` refreshes it whenever something stored changes. */
class Desk {
  database = $state.raw<DatabaseStatus>();
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  yards = $state.raw<YardRecord[]>([]);
  /** The yard being worked; none before the first is set up. */
  yard: YardRecord | undefined = $derived(
    this.yards.find(({ id }) => id === this.settings.yardId) ?? this.yards[0],
  );

  #refreshes = 0;

  async refresh(): Promise<void> {
    const refresh = ++this.#refreshes;
    const database = await call('database.status');
    const stored =
      database.state === 'ready' ? await Promise.all([call('settings.get'), call('yards.list')]) : undefined;
    if (refresh !== this.#refreshes) return;
    if (stored) [this.settings, this.yards] = stored;
    this.database = database;
  }

  async set(change: Partial<Settings>): Promise<void> {
    this.settings = await call('settings.save', change);
  }
}

export const desk = new Desk();
