<!-- @component The desk of one yard. Mount it anew for another. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { say } from '../app/language.ts';
  import { words as common } from '../app/words.ts';
  import Callout from '../ui/Callout.svelte';
  import Screen from '../ui/Screen.svelte';
  import { dispatchOf } from './dispatch.svelte.ts';
  import Panels from './Panels.svelte';

  const { record }: { record: YardRecord } = $props();

  const dispatch = dispatchOf(untrack(() => record.id));
  $effect(() => dispatch.follow());
</script>

{#if dispatch.error}
  <Screen title={common.desk}><Callout tone="bad">{say(dispatch.error)}</Callout></Screen>
{:else if dispatch.shift}
  <Panels {record} {dispatch} shift={dispatch.shift} />
{/if}
