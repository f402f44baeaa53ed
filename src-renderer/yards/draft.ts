import type { YardRecord } from '../../shared/model/records.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { call } from '../app/api.ts';
import { history } from '../app/history.svelte.ts';
import { Draft } from '../grid/draft.svelte.ts';
import { words } from './words.ts';

/** Make it while a component initialises. It stays with the yard that `record` gives then. */
export function yardDraft(record: () => YardRecord): Draft<Yard> {
  const { id } = record();
  return new Draft(
    () => ({ version: record().version, value: record().yard }),
    async (yard, version) => {
      const saved = await call('yards.save', { id, version, yard });
      history.record(words.changed(yard.name), saved);
      return { version: saved.version, value: saved.yard };
    },
  );
}
