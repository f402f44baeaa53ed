<!-- @component What a dispatcher hears from a customer about a wagon on its siding. -->
<script lang="ts">
  import type { CarNumber } from '../../../shared/model/plan.ts';
  import type { Rail } from '../../../shared/model/yard.ts';
  import { isReleasedFrom, onwardDestinations } from '../../../shared/rules/sidings.ts';
  import Button from '../../ui/Button.svelte';
  import { getView } from '../view.svelte.ts';
  import { words } from './words.ts';

  const { number, siding }: { number: CarNumber; siding: Rail } = $props();
  const view = getView();
  const { yard, now, departures } = $derived(view.shift);
  const list = $props.id();

  const MOST_BUTTONS = 6;

  const car = $derived(now.cars[number]);
  const onward = $derived(onwardDestinations(car, siding, yard, departures));
  let typed = $state('');

  const release = (destination: string): Promise<void> =>
    view.dispatch.report({ kind: 'released', car: number, destination, released: true });

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault();
    await release(typed.trim());
    typed = '';
  }
</script>

{#if isReleasedFrom(siding, car, yard)}
  <p><b>{words.releasedFor(car.destination ?? '')}</b></p>
  <div class="row">
    <Button
      small
      label={words.notReleased}
      onclick={() => view.dispatch.report({ kind: 'released', car: number, released: false })}
    />
  </div>
{:else}
  <div class="row">
    {#each onward.slice(0, MOST_BUTTONS) as destination (destination)}
      <Button small label={words.releaseTo(destination)} onclick={() => release(destination)} />
    {/each}
  </div>
  <form class="row" onsubmit={submit}>
    <input
      aria-label={words.elsewhere}
      placeholder={words.elsewhere}
      maxlength="200"
      {list}
      bind:value={typed}
    />
    <datalist id={list}>
      {#each onward as destination (destination)}<option value={destination}></option>{/each}
    </datalist>
    <Button small type="submit" label={words.release} disabled={typed.trim() === ''} />
  </form>
{/if}

<style>
  .row {
    flex-wrap: wrap;
    gap: 4px;
    margin-bottom: 4px;
  }

  input {
    flex: 1;
    min-width: 0;
    height: 24px;
  }
</style>
