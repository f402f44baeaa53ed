import type { DatabaseStatus } from '../../shared/api.ts';
import type { YardRecord } from '../../shared/model/records.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/model/settings.ts';
import { call } from './api.ts';

const beingWorked = (yards: YardRecord[], { yardId }: Settings): YardRecord | undefined =>
  yards.find(({ id }) => id === yardId) ?? yards[0];

/** Keeps the old object where nothing differs, so that nothing is drawn again. */
const unlessEqual = <Value>(old: Value, next: Value): Value =>
  JSON.stringify(old) === JSON.stringify(next) ? old : next;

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
      this.settings = unlessEqual(this.settings, settings);
      this.yards = unlessEqual(this.yards, yards);
      this.destinations = unlessEqual(this.destinations, destinations);
    }
    if (refresh !== this.#refreshes) return;
    this.database = database;
  }

  async set(change: Partial<Settings>): Promise<void> {
    this.settings = await call('settings.save', change);
  }
}

export const desk = new Desk();
