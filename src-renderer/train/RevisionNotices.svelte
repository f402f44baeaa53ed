<!-- @component What a dispatcher must know before trusting the revision on the screen. -->
<script lang="ts">
  import type { Revision } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  const { revision, currentHref }: { revision: Revision; currentHref: string } = $props();
</script>

{#snippet withdraw()}
  {#if revision.stoppedBy || revision.incident}
    <Button label={words.withdraw} onclick={() => call('plans.withdrawIncident', { id: revision.id })} />
  {/if}
{/snippet}

{#if revision.superseded}
  <Callout tone="warn">{words.superseded} <a href={currentHref}>{words.showCurrent}</a></Callout>
{:else if revision.stoppedBy}
  <Callout tone="bad" actions={withdraw}>{words.stopped}</Callout>
{:else if revision.outOfDate}
  <Callout tone="bad">{words.outOfDateText}</Callout>
{:else if revision.underWay && !revision.releasedAt}
  <Callout actions={withdraw}>{words.resumed}</Callout>
{/if}
{#if revision.trainIds.length > 1}<Callout>{words.joint(revision.plan.name)}</Callout>{/if}
