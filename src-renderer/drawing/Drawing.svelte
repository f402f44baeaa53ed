<!-- @component The yard: the train at the hump, the fan of rails, and the finished train. -->
<script lang="ts">
  import { carOf, type Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import DrawnCar from './DrawnCar.svelte';
  import Fan from './Fan.svelte';
  import { frameOf, type Mode } from './frame.ts';
  import { pictureOf } from './picture.ts';
  import { railsInUse, type Scene } from './scene.ts';
  import { swatchesOf } from './swatches.ts';
  import { words } from './words.ts';

  interface Props {
    plan: Plan;
    yard: Yard;
    scene: Scene;
    mode: Mode;
    /** Its cars and its rail are marked and kept in view. */
    task?: Task;
    /** The wagon number to scroll to. */
    found?: string;
  }

  const { plan, yard, scene, mode, task, found }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  const compact = $derived(mode === 'compact');
  const swatchOf = $derived(swatchesOf(plan.cars));
  const rails = $derived(railsInUse(plan, yard));
  const frame = $derived(frameOf(plan, rails, { width, height }, mode));
  const picture = $derived(pictureOf(frame, plan, rails, scene));
  const active = $derived(new Set(task?.cars));
  const headings = $derived(compact ? (['rails'] as const) : (['hump', 'rails', 'outbound'] as const));

  /** Scrolls no further than it must, so that the hump stays in sight where it can. */
  function followTask(viewport: HTMLElement): void {
    if (mode !== 'steps') return;
    const target = picture.rails.find(({ rail }) => rail.name === task?.rail);
    const bottom = target ? target.y + 2 * frame.railPitch : frame.height;
    viewport.scrollTo({ top: bottom - height, behavior: 'smooth' });
  }

  /** To its rail, which is what a dispatcher looks for. The hump and the finished train lie on either side. */
  function showFound(viewport: HTMLElement): void {
    if (!found || width === 0) return;
    const boxes = picture.cars.filter(({ car }) => carOf(plan, car).id === found);
    const box = boxes.find(({ place }) => place === 'rail') ?? boxes.at(0);
    if (!box) return;
    const beyond = (end: number, room: number): number => (end > room ? end - room / 2 : 0);
    viewport.scrollTo(beyond(box.x + box.width, width), beyond(box.y + box.height, height));
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class={['viewport', { compact }]}
  role="group"
  aria-label={words.drawing}
  tabindex="0"
  {@attach followTask}
  {@attach showFound}
>
  <div class="room" bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 0}
      <Fan {frame} rails={picture.rails} target={task?.rail} />
      {#each headings as part (part)}
        <p class="heading" style:top="{frame.top[part]}px">
          <b>{words[part]}{part === 'rails' ? '' : ` (${scene.standing[part].length})`}</b>
          <span class="soft">{words[`${part}Hint`]}</span>
        </p>
      {/each}
      {#each picture.captions as { text, x, y, width }, index (index)}
        <span class="caption soft" style:translate="{x}px {y}px" style:width="{width - 3}px" title={text}>
          {text}
        </span>
      {/each}
      {#each picture.cars as { car: number, place, ...box } (mode === 'steps' ? number : `${place} ${number}`)}
        {@const car = carOf(plan, number)}
        <DrawnCar {car} swatch={swatchOf(car.destination)} active={active.has(number)} {...box} />
      {/each}
    {/if}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    padding: 12px 4px 0 16px;
    overflow: auto;
    scrollbar-gutter: stable;
    outline-offset: -2px;
  }
  .room {
    position: relative;
    height: 100%;
    margin-right: 8px;
  }
  .compact {
    flex: none;
    padding: 0;
    overflow: visible;
  }
  .heading,
  .caption {
    position: absolute;
    top: 0;
    white-space: nowrap;
  }
  .heading span {
    margin-left: 6px;
    font-size: 0.86rem;
  }
  .caption {
    margin: 2px 1px 0;
    border-top: 1px solid var(--line-strong);
    overflow: hidden;
    font-size: 11px;
    line-height: 13px;
    text-align: center;
    text-overflow: ellipsis;
  }
</style>
