<script lang="ts" module>
  let adding = $state(false);

  /** An example's yard is there before its plan is, and the welcome stays until both are. */
  export const isAddingExample = (): boolean => adding;
</script>

<script lang="ts">
  import { TrainTrack } from '@lucide/svelte';
  import type { CallName } from '../../shared/api.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
  import { call } from './api.ts';
  import { desk } from './desk.svelte.ts';
  import { go } from './route.svelte.ts';
  import { words } from './words.ts';

  async function openExample(
    example: Extract<CallName, `examples.${string}`>,
    screen: 'desk' | 'board' | 'figures' = 'desk',
  ): Promise<void> {
    adding = true;
    go({ screen });
    try {
      await call(example);
      await desk.refresh();
    } finally {
      adding = false;
    }
  }
</script>

<Screen title={words.welcome}>
  <EmptyState icon={TrainTrack} title={words.noYard} text={words.noYardText}>
    {#if adding}<span role="status">{words.addingExample}</span><progress aria-label={words.addingExample}
      ></progress>{:else}
      <Button look="primary" label={words.setUpYard} onclick={() => go({ screen: 'yard' })} />
      <Button label={words.openNight} onclick={() => openExample('examples.addNight')} />
      <Button label={words.openWeek} onclick={() => openExample('examples.addWeek', 'figures')} />
      <Button label={words.openShortLine} onclick={() => openExample('examples.addShortLine')} />
      <Button label={words.openExample} onclick={() => openExample('examples.add', 'board')} />
    {/if}
  </EmptyState>
</Screen>
