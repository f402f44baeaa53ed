<!-- @component The bars of one lane that lie within the hours shown. -->
<script lang="ts">
  import type { Timeline } from '../../board/timeline.ts';
  import { swatchOf } from '../../drawing/swatches.svelte.ts';
  import { type Bar, type Lane, titleOf } from './lanes.ts';

  interface Props {
    lane: Lane;
    axis: Timeline;
    pixels: number;
    onpick: (bar: Bar) => void;
  }

  const { lane, axis, pixels, onpick }: Props = $props();

  const LETTER = 6.4;

  const placed = $derived(
    lane.bars.flatMap((bar) => {
      const left = Math.max(0, bar.from ? axis.percent(bar.from) : 0);
      const right = Math.min(100, bar.until ? axis.percent(bar.until) : 100);
      return left < 100 && right > 0 ? { bar, left, width: right - left } : [];
    }),
  );

  /** A number that is cut off would read as another train's, so it is shown whole or not at all. */
  function hasRoomForLabel(index: number): boolean {
    const { bar, left, width } = placed[index];
    // Work is short, and its label may run on to the next.
    const room = bar.look === 'cars' ? width : (placed[index + 1]?.left ?? 100) - left;
    return LETTER * bar.label.length + 4 <= (room * pixels) / 100;
  }
</script>

<!-- The queue and the board offer the same to the keyboard. -->
<div role="group" aria-label={lane.name}>
  {#each placed as { bar, left, width }, index (index)}
    <!-- svelte-ignore a11y_click_events_have_key_events, a11y_no_noninteractive_element_interactions -->
    <span
      class={['bar', bar.look]}
      role="img"
      title={titleOf(bar)}
      style:left="{left}%"
      style:width="{width}%"
      style:--fill={bar.look === 'cars' ? swatchOf(bar.destination).fill : undefined}
      onclick={(event) => {
        event.stopPropagation();
        onpick(bar);
      }}
    >
      {#if hasRoomForLabel(index)}<span class="label" aria-hidden="true">{bar.label}</span>{/if}
    </span>
  {/each}
</div>

<style>
  div {
    position: relative;
    background: linear-gradient(to right, var(--line) 1px, transparent 0) 0 / calc(100% / var(--marks));
  }
  .bar {
    position: absolute;
    inset-block: 0;
    display: flex;
    align-items: center;
    min-width: 3px;
    height: var(--bar);
    margin-block: auto;
    border-radius: 3px;
    font-size: 10.5px;
    font-weight: 560;
    line-height: 1;
    cursor: pointer;
  }
  .bar:hover {
    outline: 1.5px solid var(--accent);
  }
  .label {
    padding-left: 4px;
  }
  .work {
    background: color-mix(in oklab, var(--accent) 28%, var(--surface));
    box-shadow: inset 2px 0 var(--accent);
  }
  .done {
    background: var(--sunken);
    color: var(--ink-soft);
  }
  .cars {
    background: color-mix(in oklab, var(--fill) 30%, var(--surface));
    box-shadow: inset 0 0 0 1px color-mix(in oklab, var(--fill) 75%, var(--line-strong));
  }
  /* Wagons on a closed rail can still be clicked. */
  .cars,
  .making-up {
    z-index: 1;
  }
  .making-up {
    border-bottom: 3px solid var(--accent);
  }
  .closed {
    background: repeating-linear-gradient(
      135deg,
      color-mix(in srgb, var(--bad) 45%, transparent) 0 1px,
      transparent 0 6px
    );
    cursor: default;
  }
</style>
