<!-- @component The hump, the engines and each rail over the hours. Its rows are those of the drawing beside it. -->
<script lang="ts" module>
  const AXIS = 18;
  const CREW_PITCH = 16;

  /** What it needs above the rails. */
  export const headOf = (crews: Lane[]): number => AXIS + crews.length * CREW_PITCH + 2;
</script>

<script lang="ts">
  import { timeOfDay } from '../../../shared/model/time.ts';
  import { sayDayOfYear, sayMark } from '../../app/language.ts';
  import { present } from '../../app/present.ts';
  import type { Frame } from '../../drawing/frame.ts';
  import { getView } from '../view.svelte.ts';
  import type { Hours } from './hours.svelte.ts';
  import type { Bar, Lane } from './lanes.ts';
  import Bars from './Bars.svelte';
  import { words } from './words.ts';

  interface Props {
    frame: Frame;
    width: number;
    hours: Hours;
    crews: Lane[];
    rails: Lane[];
  }

  const { frame, width, hours, crews, rails }: Props = $props();
  const view = getView();

  const NAMES = 62;
  const pixels = $derived(width - NAMES);
  const axis = $derived(hours.axisFor(pixels));
  const now = $derived(axis.percent(present()));
  const ahead = $derived(view.at > 0 ? view.shown?.work.at : undefined);

  function onpick({ departure, step }: Bar): void {
    const entry = view.open.find((entry) => entry.step.number === step);
    if (entry) view.lookAt(entry.step);
    else if (departure) view.chosen = { departure };
  }
</script>

{#snippet line(percent: number, look: string)}
  {#if percent >= 0 && percent <= 100}<i class={look} style:left="{NAMES + (pixels * percent) / 100}px"
    ></i>{/if}
{/snippet}

<section
  aria-label={words.timeline}
  style:left="{frame.width}px"
  style:width="{width}px"
  style:height="{frame.height}px"
  style:--names="{NAMES}px"
  style:--marks={axis.marks.length}
>
  <div class="head" style:height="{frame.railsTop}px">
    <div class="axis soft" style:height="{AXIS}px">
      {#each axis.marks as mark, index (mark)}
        <span>{index > 0 ? sayMark(mark) : timeOfDay(mark)}</span>
      {/each}
    </div>
    {#each crews as lane (lane.name)}
      <div class="crew">
        <span class="soft" aria-hidden="true">{lane.name}</span>
        <Bars {lane} {axis} {pixels} {onpick} />
      </div>
    {/each}
    {#if now >= 0 && now <= 100}
      <b class="now" title={words.now} style:left="{NAMES + (pixels * now) / 100}px">
        {timeOfDay(present())}
      </b>
    {/if}
    <span class="day">{sayDayOfYear(axis.from)}</span>
  </div>
  {#each rails as lane (lane.name)}
    <div class="rail" style:height="{frame.railPitch}px" style:--bar="{Math.min(frame.carHeight, 26)}px">
      <span class="soft" aria-hidden="true">{lane.short}</span>
      <Bars {lane} {axis} {pixels} {onpick} />
    </div>
  {/each}
  {#if ahead}{@render line(axis.percent(ahead), 'ahead')}{/if}
  {@render line(now, 'present')}
</section>

<style>
  section {
    position: absolute;
    top: 0;
    font-size: 11px;
    white-space: nowrap;
  }
  .head {
    position: sticky;
    z-index: 3;
    top: 0;
    display: flex;
    flex-direction: column;
    padding-bottom: 1px;
    background: linear-gradient(var(--line-strong), var(--line-strong)) right bottom /
      calc(100% - var(--names)) 1px no-repeat var(--surface);
  }
  .axis {
    display: grid;
    flex: none;
    grid-template-columns: repeat(var(--marks), minmax(0, 1fr));
    align-items: end;
    margin-left: var(--names);
  }
  .axis span {
    padding-left: 3px;
    border-left: 1px solid var(--line);
    line-height: 15px;
  }
  .crew,
  .rail {
    display: grid;
    grid-template-columns: var(--names) minmax(0, 1fr);
  }
  .rail {
    content-visibility: auto;
  }
  .crew {
    --bar: min(100% - 2px, 20px);
    flex: 1;
    min-height: 0;
  }
  .crew > span,
  .rail > span {
    align-self: center;
    padding: 0 6px 0 2px;
    overflow: hidden;
    line-height: 14px;
    text-align: right;
    text-overflow: ellipsis;
  }
  .day {
    position: absolute;
    top: 3px;
    right: calc(100% - var(--names) + 3px);
    font-weight: 600;
    line-height: 15px;
  }
  .now {
    position: absolute;
    top: 3px;
    translate: -50%;
    padding: 0 4px;
    border-radius: 4px;
    background: var(--ink);
    color: var(--surface);
    font-weight: 600;
    line-height: 14px;
  }
  i {
    position: absolute;
    z-index: 4;
    inset-block: 16px 4px;
    margin-left: -1px;
    border-left: 2px solid var(--ink);
    pointer-events: none;
  }
  .ahead {
    border-left: 2px dashed var(--warn);
  }
</style>
