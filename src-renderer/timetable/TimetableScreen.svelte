<script lang="ts">
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import { mayLeave } from '../app/leaving.svelte.ts';
  import { live } from '../app/live.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Screen from '../ui/Screen.svelte';
  import ArrivalsEditor from './ArrivalsEditor.svelte';
  import TimetableEditor from './TimetableEditor.svelte';
  import { words } from './words.ts';

  const { record }: { record: YardRecord } = $props();

  let side = $state<'departures' | 'arrivals'>('departures');

  const yardId = $derived(record.id);
  const stored = live(async () => ({ yardId, timetable: await call('timetable.get', { yardId }) }));

  async function show(other: typeof side): Promise<void> {
    if (await mayLeave()) side = other;
  }
</script>

{#snippet sides()}
  <div class="row" role="group" aria-label={words.timetable}>
    {#each ['departures', 'arrivals'] as const as other (other)}
      <Button
        small
        look={other === side ? 'plain' : 'quiet'}
        label={words[other]}
        aria-pressed={other === side}
        onclick={() => show(other)}
      />
    {/each}
  </div>
{/snippet}

{#if side === 'arrivals'}
  {#key yardId}<ArrivalsEditor {record} {sides} />{/key}
{:else if stored.value?.yardId === yardId}
  {#key yardId}<TimetableEditor {record} {sides} timetable={stored.value.timetable} />{/key}
{:else}
  <Screen title={words.timetable}>
    {#if stored.error}<Callout tone="bad">{say(stored.error)}</Callout>{/if}
  </Screen>
{/if}
