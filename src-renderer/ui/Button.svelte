<script lang="ts">
  import type { LucideIcon } from '@lucide/svelte';
  import type { HTMLButtonAttributes } from 'svelte/elements';

  interface Props extends HTMLButtonAttributes {
    label: string;
    icon?: LucideIcon;
    /** The label becomes the tooltip. */
    iconOnly?: boolean;
    look?: 'plain' | 'primary' | 'quiet' | 'danger';
    /** For a row of a table, or a dense panel. */
    small?: boolean;
  }

  const { label, icon: Icon, iconOnly = false, look = 'plain', small = false, ...rest }: Props = $props();
</script>

<button
  type="button"
  class={[look, { iconOnly, small }]}
  title={iconOnly ? label : undefined}
  aria-label={iconOnly ? label : undefined}
  {...rest}
>
  {#if Icon}<Icon size={small ? 14 : 16} aria-hidden="true" />{/if}
  {#if !iconOnly}{label}{/if}
</button>

<style>
  button {
    display: inline-flex;
    flex: none;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-height: 32px;
    padding: 0 12px;
    border: 1px solid color-mix(in srgb, var(--line-strong) 60%, transparent);
    border-radius: var(--radius);
    background: var(--surface);
    font-weight: 520;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover:enabled {
    background: var(--sunken);
  }
  button:disabled {
    opacity: 0.45;
    cursor: default;
  }
  .iconOnly {
    width: 32px;
    padding: 0;
  }
  .small {
    min-height: 24px;
    padding: 0 8px;
    font-size: 0.9rem;
  }
  .small.iconOnly {
    width: 24px;
    padding: 0;
  }
  .quiet {
    border-color: transparent;
    background: none;
  }
  [aria-pressed='true'] {
    border-color: transparent;
    background: var(--accent-soft);
    color: var(--accent);
  }
  .danger {
    color: var(--bad);
  }
  .primary {
    border-color: transparent;
    background: var(--accent);
    color: var(--on-accent);
  }
  button.primary:hover:enabled {
    background: color-mix(in srgb, var(--accent) 85%, var(--ink));
  }
</style>
