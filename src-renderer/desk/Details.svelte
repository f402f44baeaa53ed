<!-- @component The frame for what is picked out: its name and what can be done to it, above columns of facts. -->
<script lang="ts">
  import { X } from '@lucide/svelte';
  import type { Snippet } from 'svelte';
  import { words as common } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import { getView } from './view.svelte.ts';

  interface Props {
    title: string;
    /** Stands next to the title. */
    summary: Snippet;
    /** Those that do not apply are false. */
    actions: ({ label: string; run: () => unknown } | false | undefined)[];
    /** Stands after the actions. */
    menu?: Snippet;
    columns: { heading: string; content: Snippet }[];
  }

  const { title, summary, actions, menu, columns }: Props = $props();
  const view = getView();
</script>

<section class="details card" aria-label={title}>
  <header class="row">
    <div class="row" aria-live="polite">
      <h2>{title}</h2>
      {@render summary()}
    </div>
    <div class="actions row">
      {#each actions as action, index (index)}
        {#if action}<Button small label={action.label} onclick={action.run} />{/if}
      {/each}
      {@render menu?.()}
      <Button
        small
        iconOnly
        look="quiet"
        icon={X}
        label="{common.close} (Esc)"
        onclick={() => (view.chosen = undefined)}
      />
    </div>
  </header>
  <div class="columns">
    {#each columns as { heading, content } (heading)}
      <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
      <div role="group" aria-label={heading} tabindex="0">
        <h3 class="soft">{heading}</h3>
        {@render content()}
      </div>
    {/each}
  </div>
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    grid-column: span 2;
  }
  header {
    justify-content: space-between;
    gap: 2px 8px;
    padding: 5px 8px 5px 12px;
    border-bottom: 1px solid var(--line);
  }
  .actions {
    gap: 6px;
  }
  .columns {
    display: grid;
    flex: 1;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    grid-template-rows: minmax(0, 1fr);
    min-height: 0;
    font-size: 0.92rem;
  }
  .columns > div {
    padding: 6px 12px;
    overflow: auto;
    outline-offset: -2px;
  }
  .columns > div + div {
    border-left: 1px solid var(--line);
  }
  h3 {
    margin-bottom: 2px;
    font-size: 0.86rem;
    font-weight: 550;
  }
</style>
