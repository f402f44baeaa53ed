<!-- @component Asks before a screen is left with something that could not be saved. -->
<script lang="ts">
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { leaving } from './leaving.svelte.ts';
  import { words } from './words.ts';

  const stay = (): void => leaving.answer?.(false);
</script>

{#if leaving.answer}
  <Dialog title={words.unsavedTitle} onclose={stay}>
    <p>{words.unsavedText}</p>
    {#snippet actions()}
      <Button label={words.discardAndLeave} look="danger" onclick={() => leaving.answer?.(true)} />
      <Button label={words.stay} type="submit" look="primary" autofocus />
    {/snippet}
  </Dialog>
{/if}
