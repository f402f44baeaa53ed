<!-- @component A button that drops down a short list of actions. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import Button from './Button.svelte';

  interface Props extends ComponentProps<typeof Button> {
    items: { label: string; action: () => unknown }[];
  }

  const { items, ...button }: Props = $props();
  const id = $props.id();
</script>

<Button {...button} popovertarget={id} />
<div {id} popover="auto" class="card">
  {#each items as item (item.label)}
    <button type="button" popovertarget={id} popovertargetaction="hide" onclick={item.action}>
      {item.label}
    </button>
  {/each}
</div>

<style>
  div {
    max-height: 70vh;
    padding: 4px;
    box-shadow: var(--shadow);
    color: inherit;
  }
  /* Browsers without anchor positioning show the list in the middle of the window. */
  @supports (position-area: bottom) {
    div {
      inset: auto;
      margin: 4px 0;
      position-anchor: auto;
      position-area: bottom span-left;
      position-try-fallbacks: flip-block;
    }
  }
  button {
    display: block;
    width: 100%;
    padding: 6px 12px;
    border: 0;
    border-radius: 4px;
    background: none;
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  button:hover {
    background: var(--sunken);
  }
</style>
