<!-- @component The rails, each with its name and how full it is, joined by a ladder at the hump end. -->
<script lang="ts">
  import { sayLength } from '../app/language.ts';
  import { type Frame, HEADING } from './frame.ts';
  import type { PlacedRail } from './picture.ts';
  import { words } from './words.ts';

  const { frame, rails, target }: { frame: Frame; rails: PlacedRail[]; target?: string } = $props();

  const lead = $derived({ x: frame.width - 4, y: frame.top.rails + HEADING / 4 });

  function trackOf({ x, y, height }: PlacedRail): string {
    const middle = y + height / 2;
    const bend = Math.min(32, middle - lead.y);
    return `M${x} ${middle}H${lead.x - 32}q32 0 32 ${-bend}V${lead.y}`;
  }

  function fillOf({ rail, filledM }: PlacedRail): string {
    const filled = sayLength(filledM, 0);
    return rail.lengthM ? `${filled.split(' ')[0]} / ${sayLength(rail.lengthM, 0)}` : filled;
  }
</script>

<svg width={frame.width} height={frame.height} aria-hidden="true">
  {#each rails as placed (placed.rail.name)}
    {@const { x, y, width, height, occupiedWidth } = placed}
    <g class={{ target: placed.rail.name === target }}>
      <rect class="useful" {x} {y} {width} {height} rx="3" />
      <path d={trackOf(placed)} />
      <rect class="occupied" {x} {y} width={Math.min(width, occupiedWidth)} {height} rx="3" />
      {#if occupiedWidth > 70}<text x={x + 8} y={y + height / 2}>{words.occupied}</text>{/if}
    </g>
  {/each}
</svg>

{#each rails as placed (placed.rail.name)}
  <div
    class={['label', { target: placed.rail.name === target }]}
    style:top="{placed.y}px"
    style:width="{placed.x - 8}px"
    style:height="{placed.height}px"
  >
    <b title={placed.rail.name}>{placed.rail.name}</b>
    <span class="soft">{fillOf(placed)}</span>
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
  .label {
    position: absolute;
    left: 0;
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 4px;
    white-space: nowrap;
  }
  b {
    padding: 0 5px;
    border-radius: 4px;
    overflow: hidden;
    line-height: 18px;
    text-overflow: ellipsis;
  }
  .target b {
    background: var(--accent);
    color: var(--on-accent);
  }
  span {
    font-size: 0.82rem;
  }
</style>
