<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { carOf, type Plan } from '../../shared/model/plan.ts';
  import { movesOf, type Task, tasksOf } from '../../shared/model/task.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { contextOfPlan } from '../../shared/orders/instructions.ts';
  import { instructionAt } from '../../shared/orders/moves.ts';
  import { say } from '../app/language.ts';
  import Chip from '../drawing/Chip.svelte';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Prose from '../ui/Prose.svelte';
  import { words } from './words.ts';

  /** Without a task, all is done. */
  const { plan, yard, task }: { plan: Plan; yard: Yard; task?: Task } = $props();

  const cars = $derived(task?.cars.map((number) => carOf(plan, number)) ?? []);
  const tasks = $derived(tasksOf(plan));
  const moves = $derived(movesOf(plan));
  const at = $derived(tasks.findIndex((each) => each.do === task?.do && each.number === task.number));
  const instruction = $derived(task && instructionAt(moves, at, contextOfPlan(plan, yard)));
</script>

<p class="instruction" aria-live="polite" data-testid="instruction">
  <Prose text={instruction ? say(instruction.text) : words.finished} />
</p>
<!-- Apart from the list of cars, which scrolls: no caution may be out of sight. -->
{#if instruction?.cautions.length}
  <div class="cautions row" data-testid="cautions">
    {#each instruction.cautions as caution (caution.en)}<Badge tone="bad" label={say(caution)} />{/each}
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
      <Chip destination={car.destination} />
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
