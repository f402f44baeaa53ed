<!-- @component What a dispatcher must know before trusting the revision on the screen. -->
<script lang="ts">
  import type { Revision, RevisionSummary } from '../../shared/model/records.ts';
  import { say } from '../app/language.ts';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  interface Props {
    revision: Revision;
    /** All of the train's, the newest first. */
    revisions: RevisionSummary[];
    currentHref: string;
    /** The queue itself says what keeps its plan from being worked. */
    besideQueue: boolean;
  }

  const { revision, revisions, currentHref, besideQueue }: Props = $props();

  const handedOut = $derived(revisions.find(({ releasedAt }) => releasedAt));
  const trouble = $derived.by(() => {
    const { stopped, waiting } = revision;
    return stopped ? words[waiting ? 'waiting' : 'contradicted'](say(stopped)) : words.outOfDateText;
  });
</script>

{#if revision.superseded}
  <Callout tone="warn">{words.superseded} <a href={currentHref}>{words.showCurrent}</a></Callout>
{:else if revision.outOfDate || revision.stopped}
  {#if !besideQueue}<Callout tone={revision.waiting ? 'warn' : 'bad'}>{trouble}</Callout>{/if}
{:else if !revision.releasedAt && revision.underWay}
  <Callout>{words.resumed}</Callout>
{:else if !revision.releasedAt && handedOut}
  <Callout tone="warn">{words.replacesReleased(handedOut.number)}</Callout>
{/if}
