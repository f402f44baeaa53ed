<!-- @component All about the car being pointed at, and its way through the yard. -->
<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { carOf, type Plan } from '../../shared/model/plan.ts';
  import { factsOf } from './facts.ts';
  import { pointer } from './pointer.svelte.ts';
  import { words } from './words.ts';

  const { plan }: { plan: Plan } = $props();

  const number = $derived(plan.cars.findIndex(({ id }) => id === pointer.carId) + 1);

  function facts(): string[] {
    const car = carOf(plan, number);
    const rails = plan.steps.filter((step) => step.do === 'cut' && step.cars.includes(number));
    const place = plan.outbound.indexOf(number) + 1;
    const way = [
      ...(plan.start ? [] : [words.overHump(number)]),
      ...rails.map(({ rail }) => words.rail(rail)),
      ...(place ? [words.inOutbound(place)] : []),
    ];
    return [...factsOf(car), way.join(' → ')];
  }
</script>

<p role="status">
  {#if number}
    <b>{formatCarId(carOf(plan, number).id)}</b> · {facts().join(' · ')}
  {:else}
    <span class="soft">{words.pointHint}</span>
  {/if}
</p>

<style>
  p {
    flex: none;
    padding: 6px 16px;
    border-top: 1px solid var(--line);
    overflow: hidden;
    font-size: 0.92rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
