<!-- @component What a dispatcher must know before trusting the revision on the screen. -->
<script lang="ts">
  import type { Revision, RevisionSummary } from '../../shared/model/records.ts';
  import { causeOf } from '../../shared/orders/instructions.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  interface Props {
    revision: Revision;
    /** All of the train's, the newest first. */
    revisions: RevisionSummary[];
    currentHref: string;
  }

  const { revision, revisions, currentHref }: Props = $props();

  const handedOut = $derived(revisions.find(({ releasedAt }) => releasedAt));
</script>

{#snippet withdraw()}
  {#if revision.stoppedBy || revision.incident}
    <Button label={words.withdraw} onclick={() => call('plans.withdrawIncident', { id: revision.id })} />
  {/if}
{/snippet}

{#if revision.superseded}
  <Callout tone="warn">{words.superseded} <a href={currentHref}>{words.showCurrent}</a></Callout>
{:else if revision.stoppedBy && planner.run}
  <Callout tone="warn">{words.planningRest}</Callout>
{:else if revision.stoppedBy}
  <Callout tone="bad" actions={withdraw}>{words.stopped}</Callout>
{:else if revision.stopped && revision.waiting}
  <Callout tone="warn">{words.waiting(say(revision.stopped))}</Callout>
{:else if revision.stopped}
  <Callout tone="bad" actions={revision.releasedAt ? undefined : withdraw}>
    {words.contradicted(say(revision.stopped))}
  </Callout>
{:else if revision.outOfDate}
  <Callout tone="bad">{words.outOfDateText}</Callout>
{:else if !revision.releasedAt && (revision.underWay || revision.incident)}
  <Callout actions={withdraw}>
    {revision.incident ? `${say(causeOf(revision.incident))} ` : ''}{words.resumed}
  </Callout>
{:else if !revision.releasedAt && handedOut}
  <Callout tone="warn">{words.replacesReleased(handedOut.number)}</Callout>
{/if}
