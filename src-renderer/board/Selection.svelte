<!-- @component What can be done to the selected trains together. -->
<script lang="ts">
  import { Download, Trash } from '@lucide/svelte';
  import type { Undoable } from '../../shared/api.ts';
  import type { BoardRow } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { exportItems } from '../app/files.ts';
  import { history } from '../app/history.svelte.ts';
  import { go } from '../app/route.svelte.ts';
  import { words as common } from '../app/words.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import type { Booking } from './shift.ts';
  import { words } from './words.ts';

  /** `all` are the plans on the board, each with all of its trains. */
  const { rows, all }: { rows: BoardRow[]; all: Booking[] } = $props();

  const ids = $derived(rows.map(({ id }) => id));
  const bookings = $derived(all.filter((booking) => booking.rows.some(({ id }) => ids.includes(id))));
  const revisions = $derived(bookings.map(({ revision }) => revision));
  const drafts = $derived(
    revisions.filter(({ releasedAt, outOfDate, stopped }) => !releasedAt && !outOfDate && !stopped),
  );

  async function plan(jobs: number[][]): Promise<void> {
    const plans = bookings.map((booking) => ({
      ...booking,
      leftOut: booking.rows.flatMap(({ id, name }) => (ids.includes(id) ? [] : name)),
    }));
    if (await planner.mayReplace(plans)) await planner.make(jobs);
  }

  async function release(): Promise<void> {
    for (const { id } of drafts) await call('plans.release', { id });
  }

  async function remove(): Promise<void> {
    const doomed = rows;
    const changes: Undoable[] = [];
    try {
      for (const { id, version } of doomed) changes.push(await call('trains.delete', { id, version }));
    } finally {
      const names = doomed.slice(0, changes.length).map(({ name }) => name);
      if (changes.length > 0) history.announce(words.deleted(names), ...changes);
    }
  }
</script>

<div class="row">
  <b>{words.selected(rows.length)}</b>
  <Button label={words.plan} onclick={() => plan(ids.map((id) => [id]))} />
  <Button label={words.sortAsOne} disabled={rows.length < 2} onclick={() => plan([ids])} />
  <Button label={words.release} disabled={drafts.length === 0} onclick={release} />
  <Button
    label={words.print}
    disabled={revisions.length === 0}
    onclick={() => go({ screen: 'print', revisions: revisions.map(({ id }) => id) })}
  />
  <Menu iconOnly icon={Download} label={common.export} items={exportItems('trains', ids)} />
  <Button iconOnly look="danger" icon={Trash} label={words.delete} onclick={remove} />
</div>

<style>
  div {
    gap: 6px;
    padding: 8px 12px;
    border-top: 1px solid var(--line);
  }
  b {
    margin-right: auto;
    font-weight: 600;
  }
</style>
