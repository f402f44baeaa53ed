<script lang="ts">
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import Callout from '../ui/Callout.svelte';
  import Screen from '../ui/Screen.svelte';
  import TimetableEditor from './TimetableEditor.svelte';
  import { words } from './words.ts';

  const { record }: { record: YardRecord } = $props();

  const yardId = $derived(record.id);
  const stored = live(async () => ({ yardId, timetable: await call('timetable.get', { yardId }) }));
</script>

{#if stored.value?.yardId === yardId}
  {#key yardId}<TimetableEditor {record} timetable={stored.value.timetable} />{/key}
{:else}
  <Screen title={words.timetable}>
    {#if stored.error}<Callout tone="bad">{say(stored.error)}</Callout>{/if}
  </Screen>
{/if}
