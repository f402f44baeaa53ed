<script lang="ts">
  import { X } from '@lucide/svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import type { ListFile } from './list-file.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    lists: ListFile[];
    current: ListFile;
    onchoose: (list: ListFile) => void;
    onleaveout: () => void;
  }

  const { lists, current, onchoose, onleaveout }: Props = $props();
</script>

<div class="row" role="group" aria-label={words.files}>
  {#each lists as list (list)}
    <button type="button" class="card" aria-pressed={list === current} onclick={() => onchoose(list)}>
      {list.name}
      {#if list.busy}
        <Badge label={words.reading} />
      {:else if list.isSound}
        <Badge
          tone={list.reading.problems.length ? 'warn' : 'good'}
          label={words.trainCount(list.trains.length)}
        />
      {:else}
        <Badge tone="bad" label={list.hasErrors ? words.hasErrors : words.hasQuestions} />
      {/if}
    </button>
  {/each}
  <Button label={words.leaveOut} icon={X} look="quiet" onclick={onleaveout} />
</div>

<style>
  button {
    padding: 5px 8px;
    cursor: pointer;
  }
  [aria-pressed='true'] {
    border-color: var(--accent);
    box-shadow: inset 0 0 0 1px var(--accent);
  }
</style>
