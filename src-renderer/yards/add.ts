import type { Input } from '../../shared/api.ts';
import { call } from '../app/api.ts';
import { desk } from '../app/desk.svelte.ts';
import { history } from '../app/history.svelte.ts';
import { words } from './words.ts';

/** Stores a yard, and makes it the one being worked. */
export async function addYard(yard: Input<'yards.add'>['yard']): Promise<void> {
  const added = await call('yards.add', { yard });
  history.record(words.added(added.yard.name), added);
  await desk.set({ yardId: added.id });
  await desk.refresh();
}
