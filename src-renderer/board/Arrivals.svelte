<script lang="ts">
  import type { SvelteSet } from 'svelte/reactivity';
  import type { BoardRow } from '../../shared/model/records.ts';
  import { RULE_NOT_KEPT } from '../../shared/orders/instructions.ts';
  import { say, sayClock, sayDay } from '../app/language.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import StateBadge from '../train/StateBadge.svelte';
  import { words as trainWords } from '../train/words.ts';
  import Badge from '../ui/Badge.svelte';
  import { type Booking, clashesOf } from './shift.ts';
  import { words } from './words.ts';

  const { rows, bookings, selected }: { rows: BoardRow[]; bookings: Booking[]; selected: SvelteSet<number> } =
    $props();

  const days = $derived(Map.groupBy(rows, ({ arrival }) => (arrival ? sayDay(arrival) : words.noTime)));

  function select(some: BoardRow[], on: boolean): void {
    for (const { id } of some) selected[on ? 'add' : 'delete'](id);
  }

  function clashes(row: BoardRow): string[] {
    const booking = bookings.find(({ rows }) => rows.includes(row));
    return booking ? clashesOf(booking, bookings).map(({ name }) => name) : [];
  }
</script>

{#snippet box(label: string, some: BoardRow[])}
  <input
    type="checkbox"
    aria-label={label}
    bind:checked={() => some.every(({ id }) => selected.has(id)), (on) => select(some, on)}
  />
{/snippet}

<table aria-label={words.arrivals}>
  <thead>
    <tr>
      <th class="tight">{@render box(words.selectAll, rows)}</th>
      <th class="tight">{words.arrival}</th>
      <th>{words.train}</th>
      <th>{words.state}</th>
      {#each [words.wagons, words.destinations, words.rails, words.cuts] as heading (heading)}
        <th class="number">{heading}</th>
      {/each}
    </tr>
  </thead>
  {#each days as [day, ofDay] (day)}
    <tbody>
      <tr><th class="day soft" colspan="8" scope="rowgroup">{day}</th></tr>
      {#each ofDay as row (row.id)}
        {@const { id, name, arrival, state, revision, carsWithoutDestination: missing } = row}
        {@const others = clashes(row)}
        <tr class={{ selected: selected.has(id) }}>
          <td>{@render box(words.select(name), [row])}</td>
          <td>{arrival ? sayClock(arrival) : '–'}</td>
          <td>
            <a
              href={hrefOf({
                screen: 'train',
                id,
                tab: missing ? 'cars' : state === 'sorting' ? 'steps' : 'plan',
              })}
            >
              {name}
            </a>
          </td>
          <td>
            <StateBadge {state} inShift={row.inShift} unsorted={row.unsorted} />
            {#if revision && state === 'sorting'}<small class="soft">
                {revision.done}/{revision.tasks}
              </small>{/if}
            {#if revision?.outOfDate || revision?.waiting}
              {@const { outOfDate, stopped, stoppedBy } = revision}
              <span title={stopped && say(stopped)}>
                {#if outOfDate}
                  <Badge
                    tone="bad"
                    label={stopped || stoppedBy ? trainWords.isStopped : trainWords.outOfDate}
                  />
                {:else}
                  <Badge tone="warn" label={trainWords.isWaiting} />
                {/if}
              </span>
            {/if}
            {#if others.length}<span title={words.clashWith(others)}>
                <Badge tone="bad" label={words.clash} />
              </span>{/if}
            {#if revision?.breaksRules}<Badge tone="bad" label={say(RULE_NOT_KEPT)} />{/if}
            {#if missing}<Badge tone="warn" label={words.missing(missing)} />{/if}
            {#if revision?.pulls}<Badge label={words.pulls(revision.pulls)} />{/if}
          </td>
          <td class="number">{row.cars}</td>
          <td class="number">{row.destinations}</td>
          <td class="number">{revision?.railsUsed ?? '–'}</td>
          <td class="number">{revision?.cuts ?? '–'}</td>
        </tr>
      {/each}
    </tbody>
  {/each}
</table>

<style>
  .tight {
    width: 1%;
  }
  .day {
    padding-block: 3px;
    background: var(--page);
    font-size: 0.86rem;
    font-weight: 550;
  }
  td {
    padding-block: 8px;
  }
  a {
    font-weight: 600;
    overflow-wrap: anywhere;
  }
  .selected {
    background: var(--sunken);
  }
</style>
