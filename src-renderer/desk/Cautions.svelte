<script lang="ts">
  import type { Text } from '../../shared/model/text.ts';
  import { say } from '../app/language.ts';
  import Prose from '../ui/Prose.svelte';
  import { words } from './words.ts';

  const { cautions }: { cautions: Text[] } = $props();
</script>

{#each cautions as caution, index (index)}
  <p class="caution"><Prose text={say(caution)} /></p>
{:else}
  <p class="soft">{words.none}</p>
{/each}

<style>
  .caution {
    color: var(--warn);
    font-weight: 540;
  }
</style>
