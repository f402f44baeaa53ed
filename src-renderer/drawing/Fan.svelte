<!-- @component The rails, each with its name and how full it is, joined by a ladder at the hump end. -->
<script lang="ts" module>
  import type { LucideIcon } from '@lucide/svelte';
  import type { Tone } from '../ui/Callout.svelte';

  export interface RailNote {
    /** Stands beside the name. */
    figure: string;
    /** What is special about the rail. Its words are written on the rail, where no car stands. */
    mark?: { icon: LucideIcon; text: string; tone: Tone };
  }
</script>

<script lang="ts">
  import { sayLength } from '../app/language.ts';
  import type { Frame } from './frame.ts';
  import type { PlacedRail } from './picture.ts';
  import { words } from './words.ts';

  interface Props {
    frame: Frame;
    rails: PlacedRail[];
    target?: string;
    chosen?: string;
    noteOn?: (rail: PlacedRail) => RailNote;
  }

  const { frame, rails, target, chosen, noteOn = fillOf }: Props = $props();

  /** Room for a word on a rail. */
  const WORD = 70;
  const SENTENCE = 220;
  const lead = $derived({ x: frame.width - 4, y: frame.railsTop - 18 });

  function trackOf({ x, y, height }: PlacedRail): string {
    const middle = y + height / 2;
    const radius = frame.ladder - 8;
    const bend = Math.min(radius, middle - lead.y);
    return `M${x} ${middle}H${lead.x - radius}q${radius} 0 ${radius} ${-bend}V${lead.y}`;
  }

  /** Where no car stands, which may reach beyond the end of a short rail. */
  function roomForMark({ x, width, free }: PlacedRail): PlacedRail['free'] {
    const from = free.x + free.width < x + width - 1 ? x + width : free.x;
    const beyond = { x: from, width: Math.min(SENTENCE, frame.width - frame.ladder - from) };
    return beyond.width > free.width ? beyond : free;
  }

  function fillOf({ rail, filledM }: PlacedRail): RailNote {
    const filled = sayLength(filledM, 0);
    return { figure: rail.lengthM ? `${filled.split(' ')[0]} / ${sayLength(rail.lengthM, 0)}` : filled };
  }
</script>

<svg width={frame.width} height={frame.height} aria-hidden="true">
  {#each rails as placed (placed.rail.name)}
    {@const { rail, x, y, width, height, occupied } = placed}
    <g class={{ target: rail.name === target, closed: rail.closed }}>
      <rect class="useful" {x} {y} {width} {height} rx="3" />
      <path d={trackOf(placed)} />
      <rect class="occupied" {...occupied} {y} {height} rx="3" />
      {#if occupied.width > WORD}<text x={occupied.x + 8} y={y + height / 2}>{words.occupied}</text>{/if}
    </g>
  {/each}
</svg>

{#each rails as placed (placed.rail.name)}
  {@const { rail, x, y, height } = placed}
  {@const { x: from, width: room } = roomForMark(placed)}
  {@const { figure, mark } = noteOn(placed)}
  <div
    class={['lane', { target: rail.name === target, chosen: rail.name === chosen }]}
    style:top="{y - (frame.railPitch - height) / 2}px"
    style:width="{frame.width}px"
    style:height="{frame.railPitch}px"
    data-rail={rail.name}
    data-tone={mark?.tone}
    title={mark?.text}
  >
    <div class="label" style:width="{x - 8}px">
      <b title={rail.name}>{rail.name}</b>
      {#if mark}<mark.icon size={14} color="var(--tone)" role="img" aria-label={mark.text} />{/if}
      <span class="figure soft">{figure}</span>
    </div>
    {#if mark && room > WORD}
      <span
        class="mark"
        style:right="{frame.width - from - room + 4}px"
        style:max-width="{room - 8}px"
        aria-hidden="true"
      >
        {mark.text}
      </span>
    {/if}
  </div>
{/each}

<style>
  svg {
    display: block;
  }
  .useful {
    fill: var(--sunken);
  }
  .occupied {
    fill: var(--ink-soft);
  }
  text {
    fill: var(--surface);
    font-size: 11px;
    dominant-baseline: central;
  }
  path {
    fill: none;
    stroke: var(--line-strong);
    stroke-width: 1.25;
  }
  .target path {
    stroke: var(--accent);
    stroke-width: 3;
  }
  .target .useful {
    fill: var(--accent-soft);
  }
  .closed path {
    stroke-dasharray: 3 4;
  }
  .closed .useful {
    fill: var(--bad-soft);
  }
  .lane,
  .label {
    display: flex;
    align-items: center;
    gap: 2px;
    white-space: nowrap;
  }
  .lane {
    position: absolute;
    left: 0;
    border-radius: 4px;
    content-visibility: auto;
  }
  .chosen {
    outline: 2px solid var(--accent);
    outline-offset: -1px;
  }
  b {
    padding: 0 4px;
    border-radius: 4px;
    overflow: hidden;
    line-height: 16px;
    text-overflow: ellipsis;
  }
  .target b {
    background: var(--accent);
    color: var(--on-accent);
  }
  .figure {
    margin-left: auto;
    font-size: 0.79rem;
  }
  .mark {
    position: absolute;
    padding: 0 6px;
    border-radius: 8px;
    overflow: hidden;
    background: var(--fill);
    color: var(--tone);
    font-size: 11px;
    font-weight: 560;
    line-height: 15px;
    text-overflow: ellipsis;
  }
</style>
