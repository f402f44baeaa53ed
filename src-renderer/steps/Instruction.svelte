<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { carOf, type Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import { cautionsOf, instructionFor } from '../../shared/orders/instructions.ts';
  import { say } from '../app/language.ts';
  import Chip from '../drawing/Chip.svelte';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import { swatchesOf } from '../drawing/swatches.ts';
  import Badge from '../ui/Badge.svelte';
  import { words } from './words.ts';

  /** Without a task, all is done. */
  const { plan, task }: { plan: Plan; task?: Task } = $props();

  const swatchOf = $derived(swatchesOf(plan.cars));
  const cars = $derived(task?.cars.map((number) => carOf(plan, number)) ?? []);
  // Cars with cautions come first, where a long list cannot push them out of sight.
  const cautioned = $derived(cars.filter((car) => cautionsOf(car).length > 0));
</script>

<p class="instruction" aria-live="polite" data-testid="instruction">
  {task ? say(instructionFor(plan, task)) : words.finished}
</p>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div class="cars row" tabindex="0">
  {#each cautioned as car (car.id)}
    <Badge tone="bad" label="{formatCarId(car.id)}: {cautionsOf(car).map(say).join('; ')}" />
  {/each}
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
  .cars :global([data-tone]) {
    white-space: normal;
  }
  .pointed {
    background: var(--accent-soft);
  }
</style>
