<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { Snippet } from 'svelte';

  interface Props {
    icon: LucideIcon;
    title: string;
    text: string;
    /** What to do about it. */
    children?: Snippet;
  }

  const { icon: Icon, title, text, children }: Props = $props();
</script>

<div class="empty card stack">
  <Icon size={36} strokeWidth={1.4} color="var(--ink-soft)" aria-hidden="true" />
  <h2>{title}</h2>
  <p class="soft">{text}</p>
  <div class="row">{@render children?.()}</div>
</div>

<style>
  .empty {
    flex: 1;
    align-items: center;
    justify-content: center;
    padding: 32px;
    text-align: center;
  }
  h2 {
    font-size: 1.2rem;
  }
  p {
    max-width: 34rem;
  }
</style>
