<!-- @component Keeps the steps of a revision up to date. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Revision, TrainRecord } from '../../shared/model/records.ts';
  import { say } from '../app/language.ts';
  import { dispatchOf } from '../desk/dispatch.svelte.ts';
  import Callout from '../ui/Callout.svelte';
  import Steps from './Steps.svelte';

  const { record, revision }: { record: TrainRecord; revision: Revision } = $props();

  const dispatch = untrack(() => dispatchOf(record.yardId, record.id));
  const old = $derived(revision.superseded ? revision.number : undefined);
  $effect(() => dispatch.follow(old));
</script>

{#if dispatch.error}
  <Callout tone="bad">{say(dispatch.error)}</Callout>
{:else if dispatch.shift?.plan?.id === revision.id}
  <Steps {revision} {dispatch} shift={dispatch.shift} />
{/if}
