import type { DatabaseStatus, Input } from '../../shared/api.ts';
import type { YardRecord } from '../../shared/model/records.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/model/settings.ts';
import { call } from './api.ts';
import { reusing } from './reusing.ts';

const beingWorked = (yards: YardRecord[], { yardId }: Settings): YardRecord | undefined =>
  yards.find(({ id }) => id === yardId) ?? yards[0];

/** What every screen needs. `App` refreshes it whenever something stored changes. */
class Desk {
  database = $state.raw<DatabaseStatus>();
  settings = $state.raw<Settings>(DEFAULT_SETTINGS);
  yards = $state.raw<YardRecord[]>([]);
  /** The yard being worked; none before the first is set up. */
  yard: YardRecord | undefined = $derived(beingWorked(this.yards, this.settings));
  /** Of that yard, oldest first. Their codes and colours follow from this. */
  destinations = $state.raw<string[]>([]);

  #refreshes = 0;

  async refresh(): Promise<void> {
    const refresh = ++this.#refreshes;
    const database = await call('database.status');
    if (database.state === 'ready') {
      const [settings, yards] = await Promise.all([call('settings.get'), call('yards.list')]);
      const yardId = beingWorked(yards, settings)?.id;
      const destinations = yardId ? await call('standing.destinations', { yardId }) : [];
      if (refresh !== this.#refreshes) return;
      this.settings = reusing(this.settings, settings);
      this.yards = reusing(this.yards, yards);
      this.destinations = reusing(this.destinations, destinations);
    }
    if (refresh !== this.#refreshes) return;
    this.database = database;
  }

  async set(change: Input<'settings.save'>): Promise<void> {
    this.settings = await call('settings.save', change);
  }
}

export const desk = new Desk();
