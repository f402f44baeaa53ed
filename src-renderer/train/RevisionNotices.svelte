<!-- @component What a dispatcher must know before trusting the revision on the screen. -->
<script lang="ts">
  import type { Revision } from '../../shared/model/records.ts';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  const { revision, newestHref }: { revision: Revision; newestHref: string } = $props();
</script>

{#if revision.superseded}
  <Callout tone="warn">{words.superseded} <a href={newestHref}>{words.showNewest}</a></Callout>
{:else if revision.stoppedBy}
  <Callout tone="bad">{words.stopped}</Callout>
{:else if revision.outOfDate}
  <Callout tone="bad">{words.outOfDateText}</Callout>
{:else if revision.plan.start && !revision.releasedAt}
  <Callout>{words.resumed}</Callout>
{/if}
{#if revision.trainIds.length > 1}<Callout>{words.joint(revision.plan.name)}</Callout>{/if}
