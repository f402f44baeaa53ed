<!-- @component Goes through the steps of a plan, by hand or by itself. Looking ticks nothing. -->
<script lang="ts">
  import { Pause, Play } from '@lucide/svelte';
  import { dialogIsOpen } from '../app/commands.svelte.ts';
  import Button from '../ui/Button.svelte';
  import { words } from './words.ts';

  /** `at` is the index of the step that is shown, or `end` for the finished train. */
  const { at, end, onlook }: { at: number; end: number; onlook: (at: number) => void } = $props();

  const STEP_MS = 1100;

  let playing = $state(false);

  function toggle(): void {
    playing = !playing;
    if (playing) onlook(at === end ? 0 : at + 1);
  }

  /** Any other key is for the queue, and ends the playing. */
  function onkeydown(event: KeyboardEvent): void {
    const isTaken = event.target instanceof Element && event.target.matches('input, select, button, a');
    if (event.key !== ' ') playing = false;
    if (event.key !== ' ' || isTaken || dialogIsOpen()) return;
    event.preventDefault();
    if (!event.repeat) toggle();
  }

  $effect(() => {
    if (!playing) return;
    const timer = setInterval(() => (at < end ? onlook(at + 1) : (playing = false)), STEP_MS);
    return () => clearInterval(timer);
  });
</script>

<svelte:window {onkeydown} />

<Button iconOnly icon={playing ? Pause : Play} label={playing ? words.pause : words.play} onclick={toggle} />
<input type="range" aria-label={words.jump} min="0" max={end} bind:value={() => at, onlook} />
<span class="soft">{at < end ? words.step(at + 1, end) : words.end}</span>

<style>
  input {
    flex: 1;
    min-width: 60px;
  }
  span {
    min-width: 9em;
  }
</style>
