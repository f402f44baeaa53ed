<script lang="ts">
  import { X } from '@lucide/svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { say } from './language.ts';
  import { notices } from './notices.svelte.ts';
  import { words } from './words.ts';
</script>

<div role="status">
  {#key notices.current}
    {#if notices.current}
      {@const { text, tone, action } = notices.current}
      <!-- As a popover it stands above an open dialog too. -->
      <div class="card" popover="manual" data-testid="notice" {@attach (notice) => notice.showPopover()}>
        <Callout {tone}>
          {typeof text === 'string' ? text : say(text)}
          {#snippet actions()}
            <span class="row">
              {#if action}<Button label={action.label} onclick={action.run} />{/if}
              <Button
                iconOnly
                look="quiet"
                icon={X}
                label={words.dismiss}
                onclick={() => notices.dismiss()}
              />
            </span>
          {/snippet}
        </Callout>
      </div>
    {/if}
  {/key}
</div>

<style>
  .card {
    inset: auto 0 24px;
    max-width: min(720px, 90vw);
    padding: 0;
    box-shadow: var(--shadow);
    color: inherit;
  }
  .card :global(.callout) {
    align-items: center;
  }
</style>
