<script lang="ts">
  import { TrainTrack } from '@lucide/svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
  import { call } from './api.ts';
  import { go } from './route.svelte.ts';
  import { words } from './words.ts';

  let adding = $state(false);

  async function openExample(): Promise<void> {
    adding = true;
    await call('examples.add').catch((error: unknown) => {
      adding = false;
      throw error;
    });
  }
</script>

<Screen title={words.welcome}>
  <EmptyState icon={TrainTrack} title={words.noYard} text={words.noYardText}>
    <Button look="primary" label={words.setUpYard} onclick={() => go({ screen: 'yard' })} />
    <Button label={words.openExample} disabled={adding} onclick={openExample} />
  </EmptyState>
</Screen>
