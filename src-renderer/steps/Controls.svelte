<script lang="ts">
  import { ChevronFirst, ChevronLast, ChevronLeft, ChevronRight, Pause, Play } from '@lucide/svelte';
  import Button from '../ui/Button.svelte';
  import type { Player } from './player.svelte.ts';
  import { words } from './words.ts';

  const { player }: { player: Player } = $props();
</script>

<Button iconOnly icon={ChevronFirst} label={words.first} onclick={() => player.jump(0)} />
<Button iconOnly icon={ChevronLeft} label={words.back} onclick={() => player.jump(player.at - 1)} />
<Button
  iconOnly
  icon={player.playing ? Pause : Play}
  label={player.playing ? words.pause : words.play}
  onclick={() => player.toggle()}
/>
<Button iconOnly icon={ChevronRight} label={words.forward} onclick={() => player.jump(player.at + 1)} />
<Button iconOnly icon={ChevronLast} label={words.last} onclick={() => player.jump(player.end)} />
<input
  type="range"
  aria-label={words.jump}
  min="0"
  max={player.end}
  bind:value={() => player.at, (to) => player.jump(to)}
/>
<span class="soft">{player.at < player.end ? words.step(player.at + 1, player.end) : words.end}</span>

<style>
  input {
    flex: 1;
    min-width: 60px;
  }
  span {
    min-width: 11.5em;
  }
</style>
