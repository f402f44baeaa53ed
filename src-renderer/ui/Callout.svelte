<script lang="ts" module>
  export type Tone = 'plain' | 'info' | 'good' | 'warn' | 'bad';
</script>

<script lang="ts">
  import { CircleCheck, Info, OctagonAlert, TriangleAlert } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  const {
    tone = 'info',
    children,
    actions,
  }: { tone?: Tone; children: Snippet; actions?: Snippet } = $props();
  const Icon = $derived(
    { plain: Info, info: Info, good: CircleCheck, warn: TriangleAlert, bad: OctagonAlert }[tone],
  );
</script>

<div class="callout" data-tone={tone} role={tone === 'bad' ? 'alert' : undefined}>
  <span class="icon"><Icon size={16} aria-hidden="true" /></span>
  <div class="text">{@render children()}</div>
  {@render actions?.()}
</div>

<style>
  .callout {
    display: flex;
    flex: none;
    align-items: baseline;
    gap: 8px;
    padding: 8px 10px;
    border-radius: var(--radius);
    background: var(--fill);
  }
  .icon {
    color: var(--tone);
    translate: 0 3px;
  }
  .text {
    flex: 1;
    min-width: 0;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
</style>
