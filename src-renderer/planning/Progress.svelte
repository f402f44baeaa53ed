<!-- @component The bound and the best plan closing in. -->
<script lang="ts">
  import { words as common } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { planner, type Run } from './planner.svelte.ts';
  import { words } from './words.ts';

  const { progress }: Pick<Run, 'progress'> = $props();

  /** Most runs end sooner, and a dialog would only flicker. */
  const PATIENCE_MS = 400;
  let slow = $state(false);
  $effect(() => {
    const timer = setTimeout(() => (slow = true), PATIENCE_MS);
    return () => clearTimeout(timer);
  });
</script>

{#if slow}
  <Dialog title={words.planning} width="440px" onclose={() => planner.stop()}>
    <div class="stack" role="status">
      {#if progress?.planned}
        {@const { lowerBound, railsUsed, planned, jobs } = progress}
        <div class="ends">
          <p><b>{lowerBound}</b> <span class="soft">{words.atLeast}</span></p>
          <p><b>{railsUsed}</b> <span class="soft">{words.best}</span></p>
        </div>
        <progress value={lowerBound} max={railsUsed} aria-label={words.planning}></progress>
        <p>{lowerBound < railsUsed ? words.closingIn : words.met}</p>
        {#if jobs > 1}<p class="soft">{words.planned(planned, jobs)}</p>{/if}
      {:else}
        <progress aria-label={words.planning}></progress>
        <p>{words.searching}</p>
      {/if}
    </div>
    {#snippet actions()}<Button
        type="submit"
        label={progress?.planned ? words.stop : common.cancel}
      />{/snippet}
  </Dialog>
{/if}

<style>
  .ends {
    display: flex;
    justify-content: space-between;
  }
  .ends p:last-child {
    text-align: right;
  }
  b {
    display: block;
    font-size: 2rem;
    line-height: 1.1;
  }
  progress {
    width: 100%;
  }
</style>
