<!-- @component The work orders of some single trains, by their revisions. -->
<script lang="ts">
  import { PAPER_PARTS } from '../../shared/api.ts';
  import { call } from '../app/api.ts';
  import { live } from '../app/live.svelte.ts';
  import Preview from './Preview.svelte';
  import { words } from './words.ts';

  const { revisionIds }: { revisionIds: number[] } = $props();

  let parts = $state([...PAPER_PARTS]);

  const revisions = live(() => Promise.all(revisionIds.map((id) => call('plans.get', { id }))));
  /** Paper shows no ticks of a single train. */
  const printed = $derived(revisions.error ?? revisions.value?.map((revision) => ({ ...revision, done: 0 })));
</script>

<Preview
  make={(format) => call('paper.make', { revisionIds, parts: [...parts], ...format })}
  content={printed && JSON.stringify([printed, parts])}
  nothingChosen={parts.length === 0 ? words.chooseParts : undefined}
>
  {#snippet above()}
    <fieldset class="row" aria-label={words.parts}>
      {#each PAPER_PARTS as part (part)}
        <label class="row"><input type="checkbox" value={part} bind:group={parts} />{words[part]}</label>
      {/each}
    </fieldset>
  {/snippet}
</Preview>

<style>
  fieldset {
    gap: 16px;
    margin-right: 16px;
  }
</style>
