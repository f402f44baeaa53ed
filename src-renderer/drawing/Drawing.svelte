<!-- @component The yard: the train at the hump, the fan of rails, and the finished train. -->
<script lang="ts">
  import { blocksOf, carOf, type Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import DrawnCar from './DrawnCar.svelte';
  import Fan from './Fan.svelte';
  import { frameOf, placeCaptions, placeInRow, placeOnRails, placeRails } from './layout.ts';
  import { railsInUse, type Scene } from './scene.ts';
  import { swatchesOf } from './swatches.ts';
  import { words } from './words.ts';

  interface Props {
    plan: Plan;
    yard: Yard;
    scene: Scene;
    /** `steps` has each car once, and moves it when the scene changes. */
    mode: 'overview' | 'steps' | 'compact';
    /** Its cars and its rail are marked and kept in view. */
    task?: Task;
  }

  const { plan, yard, scene, mode, task }: Props = $props();

  let width = $state(0);
  let height = $state(0);

  const compact = $derived(mode === 'compact');
  const swatchOf = $derived(swatchesOf(plan.cars));
  const rails = $derived(railsInUse(plan, yard));
  const frame = $derived(frameOf(plan, rails, { width, height }, compact));
  const placedRails = $derived(placeRails(frame, plan, rails, scene));
  const active = $derived(new Set(task?.cars));
  const headings = $derived(compact ? (['rails'] as const) : (['hump', 'rails', 'outbound'] as const));

  const cars = $derived.by(() => {
    const onRails = placeOnRails(frame, plan, placedRails, scene);
    if (compact) return onRails;
    const humped = scene.cuts.flatMap((cut) => cut.cars);
    const atHump = placeInRow(frame, 'hump', humped, scene.standing.hump);
    const coupled = placeInRow(frame, 'outbound', plan.outbound, scene.standing.outbound);
    // An element that changes its place in the page would jump instead of gliding.
    return [...atHump, ...onRails, ...coupled].sort((a, b) => a.car - b.car);
  });

  const cutCaptions = $derived(scene.cuts.map((cut) => ({ text: cut.rail, size: cut.cars.length })));
  const blockCaptions = $derived(
    blocksOf(plan).map((block) => ({ text: block.destination, size: block.cars.length })),
  );
  const captions = $derived(
    compact
      ? []
      : [...placeCaptions(frame, 'hump', cutCaptions), ...placeCaptions(frame, 'outbound', blockCaptions)],
  );

  function followTask(viewport: HTMLElement): void {
    const target = placedRails.find(({ rail }) => rail.name === task?.rail);
    if (!target) return;
    const bottom = target.y + 2 * frame.railPitch;
    viewport.scrollTo({ top: bottom - height, behavior: 'smooth' });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class={['viewport', { compact }]}
  role="group"
  aria-label={words.drawing}
  tabindex="0"
  {@attach followTask}
>
  <div class="room" bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 0}
      <Fan {frame} rails={placedRails} target={task?.rail} />
      {#each headings as part (part)}
        <p class="heading" style:top="{frame.top[part]}px">
          <b>{words[part]}</b>
          <span class="soft">{words[`${part}Hint`]}</span>
        </p>
      {/each}
      {#each captions as { text, x, y, width }, index (index)}
        <span class="caption soft" style:translate="{x}px {y}px" style:width="{width - 3}px" title={text}>
          {text}
        </span>
      {/each}
      {#each cars as { car: number, place, ...box } (mode === 'steps' ? number : `${place} ${number}`)}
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
