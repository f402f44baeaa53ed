<!-- @component Asks what became of the first train whose time is long past. -->
<script lang="ts">
  import { sayClock } from '../../app/language.ts';
  import Button from '../../ui/Button.svelte';
  import Callout from '../../ui/Callout.svelte';
  import { getView } from '../view.svelte.ts';
  import { words as desk } from '../words.ts';
  import LeftAt from './LeftAt.svelte';
  import { words } from './words.ts';

  const view = getView();

  const all = $derived(view.shift.departures.filter(({ unanswered }) => unanswered));
  const neverMadeUp = $derived(all.filter(({ state }) => state === 'open').map(({ name }) => name));
  let timing = $state(false);

  const cancel = ([name, ...also]: string[]): Promise<void> =>
    view.dispatch.report({ kind: 'departure-cancelled', name, also });
</script>

{#if all.length > 0}
  {@const [train] = all}
  {@const { name, state, cars, departure = '' } = train}
  {@const hasSteps = state === 'open' && cars.length > 0}
  <Callout tone="warn">
    <p>
      <b>{words.whatBecameOf(name, sayClock(departure))}</b>
      {#if hasSteps}{words.tickFirst}{/if}
      {#if all.length > 1}{words.othersUnanswered(all.length - 1)}{/if}
    </p>
    <div class="row">
      {#if !hasSteps}<Button small label={words.leftAt} onclick={() => (timing = true)} />{/if}
      <Button
        small
        label={desk.isLate}
        onclick={() => (view.reporting = { kind: 'late', departure: name })}
      />
      <Button small label={desk.isCancelled} onclick={() => cancel([name])} />
      {#if neverMadeUp.length > 1}<Button
          small
          label={words.cancelAll(neverMadeUp.length)}
          onclick={() => cancel(neverMadeUp)}
        />{/if}
    </div>
  </Callout>
  {#if timing}<LeftAt departure={train} onclose={() => (timing = false)} />{/if}
{/if}

<style>
  div {
    flex-wrap: wrap;
    gap: 4px;
    margin-top: 4px;
  }
</style>
