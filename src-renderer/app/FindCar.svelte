<script lang="ts">
  import { dateOf } from '../../shared/model/calendar.ts';
  import { formatCarId } from '../../shared/model/car.ts';
  import type { FoundCar } from '../../shared/model/records.ts';
  import { where } from '../../shared/standing/wording.ts';
  import { call } from './api.ts';
  import { onCommands } from './commands.svelte.ts';
  import { desk } from './desk.svelte.ts';
  import { say, sayTime } from './language.ts';
  import { live } from './live.svelte.ts';
  import { go, route } from './route.svelte.ts';
  import { words } from './words.ts';

  const listId = $props.id();
  let input: HTMLInputElement;
  let typed = $state('');

  const ending = $derived(typed.trim());
  const search = live(async () => ({ ending, cars: ending ? await call('cars.find', { ending }) : [] }));
  // An answer to what was typed a moment ago must not be opened by a quick Enter.
  const found = $derived(ending && search.value?.ending === ending ? search.value.cars : undefined);
  let marked = $derived(found?.length ? 0 : -1);

  /** At the desk, unless single trains are being worked. One that has left is shown in the train that took it. */
  async function open({ yardId, trainId, carId, car, place, left, gone }: FoundCar): Promise<void> {
    typed = '';
    input.blur();
    if (yardId !== desk.yard?.id) await desk.set({ yardId });
    if (left?.day) return go({ screen: 'past', day: left.day, departure: left.train, car });
    if (!place && !trainId) return go({ screen: 'past', day: gone && dateOf(gone.at) });
    const singly = ['board', 'train', 'print'].includes(route().screen);
    if (!trainId || (place && !singly)) return go({ screen: 'desk', car });
    const { state } = await call('trains.get', { id: trainId });
    go({ screen: 'train', id: trainId, tab: state === 'expected' ? 'cars' : 'plan', car: carId });
  }

  function whereabouts({ place, left, gone }: FoundCar): string {
    if (left) return words.leftWith(left.train, sayTime(left.at));
    if (gone) return words.goneSince(sayTime(gone.at), words.goneBy[gone.cause] ?? '');
    return words.stands(say(where(place)), place?.position);
  }

  function onkeydown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (event.key === 'Escape') typed = '';
    else if (!found?.length) return;
    else if (move) marked = (marked + move + found.length) % found.length;
    else if (event.key === 'Enter') void open(found[marked]);
    else return;
    event.preventDefault();
  }

  onCommands({ find: () => input.focus() });
</script>

<search>
  <input
    bind:this={input}
    bind:value={typed}
    role="combobox"
    maxlength="200"
    placeholder={words.find}
    aria-label={words.find}
    aria-expanded={marked >= 0}
    aria-controls={listId}
    aria-activedescendant={marked >= 0 ? `${listId}-${marked}` : undefined}
    {onkeydown}
  />
  {#if found?.length}
    <div id={listId} class="card" role="listbox" aria-label={words.found}>
      {#each found as car, index (index)}
        <div
          id="{listId}-{index}"
          role="option"
          tabindex="-1"
          aria-selected={index === marked}
          onmousedown={() => open(car)}
          {@attach (option) => void (index === marked && option.scrollIntoView({ block: 'nearest' }))}
        >
          <b>{formatCarId(car.carId)}</b>
          {car.destination}
          <p>{whereabouts(car)}</p>
          {#if car.trainName && car.position}
            <p class="soft">
              {words.foundIn(car.trainName, car.position)}{car.arrival ? ` · ${sayTime(car.arrival)}` : ''}
            </p>
          {/if}
        </div>
      {/each}
    </div>
  {:else if found}
    <p class="card padded soft" role="status">{words.notFound}</p>
  {/if}
</search>

<style>
  search {
    position: relative;
    flex: 0 40 300px;
    min-width: 130px;
  }
  input {
    width: 100%;
  }
  .card {
    position: absolute;
    z-index: 10;
    top: 36px;
    right: 0;
    width: 360px;
    max-height: 70vh;
    overflow: auto;
    box-shadow: var(--shadow);
  }
  search:not(:focus-within) .card {
    display: none;
  }
  [role='option'] {
    padding: 6px 12px;
    cursor: pointer;
  }
  [role='option']:hover,
  [aria-selected='true'] {
    background: var(--accent-soft);
  }
</style>
