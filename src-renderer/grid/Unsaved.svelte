<!-- @component Says why a draft is not saved, and what can be done about it. -->
<script lang="ts" generics="Value">
  import { say } from '../app/language.ts';
  import { textOf } from '../app/notices.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import type { Draft } from './draft.svelte.ts';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Value> } = $props();
</script>

{#if draft.failure}
  <Callout tone="bad">
    {words.notSaved(say(textOf(draft.failure)))}
    {#snippet actions()}
      <Button label={words.discard} onclick={() => draft.discard()} />
      <Button
        label={draft.state === 'conflict' ? words.keepMine : words.tryAgain}
        onclick={() => draft.retry()}
      />
    {/snippet}
  </Callout>
{/if}
