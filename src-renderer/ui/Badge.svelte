<script lang="ts">
  import type { Tone } from './Callout.svelte';

  const { tone = 'plain', label }: { tone?: Tone; label: string } = $props();
</script>

<span data-tone={tone}>{label}</span>

<style>
  span {
    display: inline-block;
    padding: 1px 8px;
    border-radius: 10px;
    background: var(--fill);
    color: var(--tone);
    font-size: 0.86rem;
    font-weight: 560;
    white-space: nowrap;
  }
</style>
