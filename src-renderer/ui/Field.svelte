<!-- @component A label above the one control inside it. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  const { label, hint, children }: { label: string; hint?: string; children: Snippet } = $props();
</script>

<div class="field">
  <label>
    <span>{label}</span>
    {@render children()}
  </label>
  {#if hint}<small class="soft">{hint}</small>{/if}
</div>

<style>
  .field,
  label {
    display: flex;
    flex-direction: column;
    gap: 3px;
    min-width: 0;
  }
  span {
    color: var(--ink-soft);
    font-size: 0.86rem;
    font-weight: 550;
  }
</style>
