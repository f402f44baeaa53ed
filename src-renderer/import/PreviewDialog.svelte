<!-- @component The frame of a preview. Once all is well, its action has the focus, so that Enter stores. -->
<script lang="ts">
  import type { Snippet } from 'svelte';
  import { say } from '../app/language.ts';
  import { textOf } from '../app/notices.svelte.ts';
  import { words as app } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { words } from './words.ts';

  interface Props {
    title: string;
    action: string;
    width?: string;
    busy: boolean;
    ready: boolean;
    onsubmit: () => Promise<void> | void;
    onclose: () => void;
    children: Snippet;
  }

  const { title, action, width = '1240px', busy, ready, onsubmit, onclose, children }: Props = $props();
  const actionId = $props.id();

  let content: HTMLElement;
  let storing = $state(false);
  let failure = $state.raw<unknown>();

  const possible = $derived(ready && !busy);

  $effect(() => {
    if (possible && document.activeElement === content) document.getElementById(actionId)?.focus();
  });

  async function submit(): Promise<void> {
    if (!possible || storing) return;
    storing = true;
    try {
      await onsubmit();
    } catch (error) {
      // A notice would lie behind the dialog.
      failure = error;
    }
    storing = false;
  }
</script>

<Dialog {title} {width} {onclose} onsubmit={submit}>
  <!-- svelte-ignore a11y_autofocus -->
  <div class="content stack" tabindex="-1" autofocus aria-busy={busy} bind:this={content}>
    {#if failure}<Callout tone="bad">{say(textOf(failure))}</Callout>{/if}
    {@render children()}
  </div>
  {#snippet actions()}
    <p class="soft" role="status">{busy ? words.reading : ready ? words.notStoredYet : words.blocked}</p>
    <Button label={app.cancel} onclick={onclose} />
    <Button id={actionId} label={action} type="submit" look="primary" disabled={!possible} />
  {/snippet}
</Dialog>

<style>
  .content {
    min-height: 6rem;
  }
  p {
    flex: 1;
  }
</style>
