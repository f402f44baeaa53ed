<script lang="ts">
  import { FileUp, Plus, Printer, Route, TrainFront, X } from '@lucide/svelte';
  import { SvelteSet } from 'svelte/reactivity';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { onCommands, runCommand } from '../app/commands.svelte.ts';
  import { say } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { notices } from '../app/notices.svelte.ts';
  import { go, hrefOf } from '../app/route.svelte.ts';
  import { words as common } from '../app/words.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
  import Arrivals from './Arrivals.svelte';
  import RailChart from './RailChart.svelte';
  import Selection from './Selection.svelte';
  import { bookingsOf, holdsRails, isDraft, jobsOf } from './shift.ts';
  import { words } from './words.ts';

  const { record }: { record: YardRecord } = $props();

  /** Empty for the current trains. */
  let day = $state('');
  const selected = new SvelteSet<number>();

  const yardId = $derived(record.id);
  const board = live(() => call('board.get', { yardId, day: day || undefined }));
  const rows = $derived(board.value ?? []);
  const bookings = $derived(bookingsOf(rows));
  const inShift = $derived(rows.some(({ inShift }) => inShift));
  const chosen = $derived(rows.filter(({ id }) => selected.has(id)));
  const printable = $derived(
    bookings.filter((booking) => day || holdsRails(booking)).map(({ revision }) => revision.id),
  );

  /** Drafts are planned anew with the rest, so that all can share the yard. A released plan stays. */
  async function plan(): Promise<void> {
    const drafts = rows.filter(isDraft);
    const settled = drafts.every(({ revision }) => revision && !revision.outOfDate);
    if (settled) return notices.show({ text: words.nothingToPlan, tone: 'good' });
    await planner.make(jobsOf(drafts));
  }

  function print(): void {
    if (printable.length > 0) go({ screen: 'print', revisions: printable });
  }

  onCommands({ plan, print });
</script>

{#snippet waysIn(look: 'primary' | 'plain')}
  <Button {look} icon={FileUp} label={words.import} onclick={() => runCommand('import')} />
  <Button icon={Plus} label={common.newTrain} onclick={() => runCommand('new-train')} />
{/snippet}

<Screen title={common.board}>
  {#snippet details()}
    <label class="row soft">{words.day} <input type="date" max="9999-12-31" bind:value={day} /></label>
    {#if day}<Button iconOnly look="quiet" icon={X} label={words.current} onclick={() => (day = '')} />{/if}
  {/snippet}

  {#snippet actions()}
    {#if rows.length > 0}
      {@render waysIn('plain')}
      <Button icon={Printer} label={words.printAll} disabled={printable.length === 0} onclick={print} />
      <Button
        look="primary"
        icon={Route}
        label={words.planAll}
        disabled={inShift && !rows.some(isDraft)}
        onclick={plan}
      />
    {/if}
  {/snippet}

  {#if board.error}
    <Callout tone="bad">{say(board.error)}</Callout>
  {:else if rows.length > 0}
    {#if inShift}<Callout>
        {words.inShift} <a href={hrefOf({ screen: 'desk' })}>{common.desk}</a>
      </Callout>{/if}
    <div class="board">
      <div class="card list">
        <div class="table"><Arrivals {rows} {bookings} {selected} /></div>
        {#if chosen.length > 0}<Selection rows={chosen} all={bookings} />{/if}
      </div>
      <RailChart yard={record.yard} {bookings} arrivals={rows.flatMap(({ arrival }) => arrival ?? [])} />
    </div>
  {:else if board.value}
    <EmptyState
      icon={TrainFront}
      title={words.noTrains}
      text={day ? words.noTrainsThatDay : words.noTrainsText}
    >
      {@render waysIn('primary')}
    </EmptyState>
  {/if}
</Screen>

<style>
  .board {
    display: grid;
    flex: 1;
    grid-template: minmax(0, 1fr) / minmax(560px, 5fr) minmax(300px, 6fr);
    gap: 12px;
    min-height: 240px;
  }
  .list {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .table {
    flex: 1;
    overflow: auto;
  }
</style>
