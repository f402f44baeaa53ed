<script lang="ts">
  import { ArrowDown, ArrowUp } from '@lucide/svelte';
  import { tick, untrack } from 'svelte';
  import type { Order } from '../../shared/model/train.ts';
  import { words as app } from '../app/words.ts';
  import Choice from '../grid/Choice.svelte';
  import { moved } from '../grid/table.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { byPin, kindOf, orderOf, type Pin, PINS, type Place } from './order.ts';
  import { words } from './words.ts';

  interface Props {
    places: Place[];
    onapply: (order: Order | undefined) => void;
    onclose: () => void;
  }

  const { places: stored, onapply, onclose }: Props = $props();

  let places = $state.raw(untrack(() => stored));
  let kind = $state(untrack(() => kindOf(stored)));

  const pinOf = (place: Place): Pin =>
    kind === 'pinned' ? place.pin : kind === 'fixed' ? 'atFront' : 'anywhere';

  function canMove(index: number, by: 1 | -1): boolean {
    const [place, other] = [places[index], places[index + by]];
    return other && pinOf(place) !== 'anywhere' && pinOf(place) === pinOf(other);
  }

  /** A row that changes its place on the page loses the focus. */
  async function rearrange(rearranged: Place[]): Promise<void> {
    const focused = document.activeElement;
    places = rearranged;
    await tick();
    if (focused instanceof HTMLElement) focused.focus();
  }

  function apply(): void {
    const order = orderOf(places.map((place) => ({ ...place, pin: pinOf(place) })));
    if (JSON.stringify(order) !== JSON.stringify(orderOf(stored))) onapply(order);
    onclose();
  }
</script>

{#snippet mover(index: number, by: 1 | -1)}
  <Button
    label={words[by < 0 ? 'forwards' : 'backwards'](places[index].destination)}
    icon={by < 0 ? ArrowUp : ArrowDown}
    iconOnly
    look="quiet"
    aria-disabled={!canMove(index, by)}
    onclick={() => canMove(index, by) && rearrange(moved(places, [index], by))}
  />
{/snippet}

<Dialog title={words.order} width="600px" {onclose} onsubmit={apply}>
  <Choice
    label={words.outboundTrain}
    value={kind}
    options={[
      ['free', words.free],
      ['fixed', words.fixed],
      ['pinned', words.pinned],
    ]}
    onchange={(chosen) => ([kind, places] = [chosen, byPin(places)])}
  />
  <p class="soft">{words[`${kind}Text`]}</p>
  {#if places.length === 0}
    <p>{words.noDestinations}</p>
  {:else if kind !== 'free'}
    <ol>
      {#each places as place, index (place.destination)}
        <li class="row">
          <strong>{place.destination}</strong>
          <span class="soft">{words.wagons(place.cars)}</span>
          {#if kind === 'pinned'}
            <select
              aria-label={words.placeOf(place.destination)}
              bind:value={() => place.pin, (pin) => rearrange(byPin(places.with(index, { ...place, pin })))}
            >
              {#each PINS as pin (pin)}<option value={pin}>{words[pin]}</option>{/each}
            </select>
          {/if}
          {@render mover(index, -1)}
          {@render mover(index, 1)}
        </li>
      {/each}
    </ol>
  {/if}
  {#snippet actions()}
    <Button label={app.cancel} onclick={onclose} />
    <Button label={words.apply} type="submit" look="primary" />
  {/snippet}
</Dialog>

<style>
  ol {
    margin: 0;
    padding: 0;
  }
  li {
    padding: 3px 0;
    border-top: 1px solid var(--line);
  }
  strong {
    flex: 1;
    font-weight: 550;
    overflow-wrap: anywhere;
  }
  li :global([aria-disabled='true']) {
    opacity: 0.3;
    cursor: default;
  }
</style>
