<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { carOf, type Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { amongOtherCars, cautionsAmong, instructionFor } from '../../shared/orders/instructions.ts';
  import { language, say } from '../app/language.ts';
  import Chip from '../drawing/Chip.svelte';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import { swatchesOf } from '../drawing/swatches.ts';
  import Badge from '../ui/Badge.svelte';
  import Prose from '../ui/Prose.svelte';
  import { words } from './words.ts';

  /** Without a task, all is done. */
  const { plan, yard, task }: { plan: Plan; yard: Yard; task?: Task } = $props();

  const swatchOf = $derived(swatchesOf(plan.cars));
  const cars = $derived(task?.cars.map((number) => carOf(plan, number)) ?? []);
  const others = $derived(task && amongOtherCars(plan, yard, task));
  const cautions = $derived(cautionsAmong(plan, task?.cars ?? [], language()));
</script>

<p class="instruction" aria-live="polite" data-testid="instruction">
  <Prose text={task ? say(instructionFor(plan, task)) : words.finished} />
</p>
<!-- Apart from the list of cars, which scrolls: no caution may be out of sight. -->
{#if others || cautions.length > 0}
  <div class="cautions row" data-testid="cautions">
    {#if others}<Badge tone="bad" label={say(others)} />{/if}
    {#each cautions as { text, ids } (text)}
      <Badge tone="bad" label="{text}: {ids}" />
    {/each}
  </div>
{/if}
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="cars row" tabindex="0">
  {#each cars as car (car.id)}
    <span
      class={{ pointed: pointer.carId === car.id }}
      role="presentation"
      onpointerenter={() => (pointer.carId = car.id)}
      onpointerleave={() => (pointer.carId = undefined)}
    >
      <Chip swatch={swatchOf(car.destination)} />
      {formatCarId(car.id)}
    </span>
  {/each}
</div>

<style>
  .instruction {
    font-size: clamp(1.4rem, 1.85vw, 2.4rem);
    font-weight: 640;
    word-spacing: 0.12em;
    line-height: 1.2;
  }
  .cars {
    align-content: start;
    gap: 2px 14px;
    height: 46px;
    overflow: auto;
  }
  .cautions {
    gap: 2px 8px;
    margin-bottom: -4px;
  }
  .cautions + .cars {
    height: 22px;
  }
  .cautions :global([data-tone]) {
    white-space: normal;
  }
  .pointed {
    background: var(--accent-soft);
  }
</style>
