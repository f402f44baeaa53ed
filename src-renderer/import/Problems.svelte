<script lang="ts">
  import type { Problem } from '../../shared/model/reading.ts';
  import { say } from '../app/language.ts';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  const { problems }: { problems: Problem[] } = $props();

  const TONES = [
    ['error', 'bad'],
    ['warning', 'warn'],
  ] as const;
</script>

{#each TONES as [severity, tone] (severity)}
  {@const found = problems.filter((problem) => problem.severity === severity)}
  {#if found.length}
    <Callout {tone}>
      <!-- A list that scrolls must be within reach of the keyboard. -->
      <!-- svelte-ignore a11y_no_noninteractive_tabindex -->
      <ul tabindex="0" aria-label={words.problems}>
        {#each found as problem (problem)}<li>{say(problem.text)}</li>{/each}
      </ul>
    </Callout>
  {/if}
{/each}

<style>
  ul {
    max-height: 6.6rem;
    margin: 0;
    padding: 0;
    overflow: auto;
    list-style: none;
    white-space: normal;
  }
</style>
