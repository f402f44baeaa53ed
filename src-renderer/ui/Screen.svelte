<!-- @component The frame of every screen: a heading with actions, above content that fills the window. -->
<script lang="ts">
  import type { Snippet } from 'svelte';

  interface Props {
    title: string;
    /** Stands next to the title. */
    details?: Snippet;
    actions?: Snippet;
    children: Snippet;
  }

  const { title, details, actions, children }: Props = $props();
</script>

<svelte:head><title>{title} – Shuntplan</title></svelte:head>

<div class="screen stack">
  <div class="row">
    <h1>{title}</h1>
    {@render details?.()}
    <div class="actions row">{@render actions?.()}</div>
  </div>
  {@render children()}
</div>

<style>
  .screen {
    height: 100%;
    padding: 12px 16px 16px;
    overflow: auto;
  }
  h1 {
    min-width: 0;
    margin-right: 6px;
    overflow-wrap: anywhere;
  }
  .actions {
    min-height: 32px;
    margin-left: auto;
  }
</style>
