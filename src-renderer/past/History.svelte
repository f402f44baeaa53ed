<!-- @component All that was planned, released, ticked and reported on one day. A release leads to its sheets. -->
<script lang="ts">
  import { type CalendarDate, daysAfter } from '../../shared/model/calendar.ts';
  import type { HistoryEntry } from '../../shared/model/history.ts';
  import { timeOfDay } from '../../shared/model/time.ts';
  import { call } from '../app/api.ts';
  import { say, sayTime } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { words } from './words.ts';

  const { yardId, day }: { yardId: number; day: CalendarDate } = $props();

  const entries = live(() =>
    call('shift.history', { yardId, from: `${day}T00:00`, until: `${daysAfter(day, 1)}T00:00` }),
  );

  const sheetsOf = ({ trainId, revision, revisionId = 0 }: HistoryEntry): string =>
    hrefOf(
      trainId ? { screen: 'print', revisions: [revisionId] } : { screen: 'sheets', sheets: [], revision },
    );
</script>

<section class="stack" aria-label={words.history}>
  <h2>{words.history}</h2>
  {#each entries.value ?? [] as entry, index (index)}
    {@const { kind, at, recordedAt, withdrawnAt, trainName, text } = entry}
    <p>
      <time class="soft">{timeOfDay(at)}</time>
      {#if trainName}<b>{trainName}</b>{/if}
      <svelte:element this={withdrawnAt ? 's' : 'span'}>{say(text)}</svelte:element>
      {#if at !== recordedAt}<span class="soft">{words.recordedAt(sayTime(recordedAt))}</span>{/if}
      {#if withdrawnAt}<span class="soft">({words.takenBack}, {sayTime(withdrawnAt)})</span>{/if}
      {#if kind === 'released'}<a href={sheetsOf(entry)}>{words.showSheets}</a>{/if}
    </p>
  {/each}
</section>

<style>
  section {
    gap: 4px;
    padding: 0 12px 12px;
  }
  p {
    padding-left: 3rem;
  }
  time {
    float: left;
    margin-left: -3rem;
  }
</style>
