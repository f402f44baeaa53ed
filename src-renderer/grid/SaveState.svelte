<script lang="ts" generics="Value">
  import { Check } from '@lucide/svelte';
  import type { Draft } from './draft.svelte.ts';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Value> } = $props();
</script>

<span class="soft">
  {#if draft.state === 'saving'}
    {words.saving}
  {:else if draft.state === 'saved'}
    <Check size={14} aria-hidden="true" />{words.saved}
  {/if}
</span>

<style>
  span {
    display: flex;
    align-items: center;
    gap: 3px;
    font-size: 0.86rem;
    white-space: nowrap;
  }
</style>
