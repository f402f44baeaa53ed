<!-- @component Every wagon in the yard, longest waiting first. -->
<script lang="ts">
  import { Flame } from '@lucide/svelte';
  import { dangerOf } from '../../shared/model/danger.ts';
  import { byName } from '../../shared/model/text.ts';
  import { answersSearch, inventoryOf } from '../../shared/shift/inventory.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { present } from '../app/present.ts';
  import { go } from '../app/route.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Screen from '../ui/Screen.svelte';
  import WagonRow from './WagonRow.svelte';
  import { words } from './words.ts';

  const FIRST_ROWS = 200;

  const { yardId }: { yardId: number } = $props();
  const suggestions = $props.id();

  let typed = $state('');
  let alsoExpected = $state(false);
  let onlyDangerous = $state(false);
  let mostRows = $state(FIRST_ROWS);

  const stored = live(() => Promise.all([call('shift.get', { yardId }), call('cars.stays', { yardId })]));
  const shift = $derived(stored.value?.[0]);
  const all = $derived(
    stored.value ? inventoryOf(...stored.value, present()).filter(({ since }) => since || alsoExpected) : [],
  );
  const found = $derived(
    all.filter((one) => answersSearch(one, typed) && (!onlyDangerous || dangerOf(one.car))),
  );
  const withCustomer = $derived(shift?.yard.rails.some(({ customer }) => customer) ?? false);
  const destinations = $derived(
    [
      ...new Set([
        ...(shift?.now.destinations ?? []),
        ...(shift?.departures.flatMap((one) => one.destinations) ?? []),
      ]),
    ].sort(byName),
  );
</script>

<Screen title={words.title}>
  {#snippet details()}<span class="soft" role="status">
      {words.shown(found.length, all.length)}
    </span>{/snippet}
  {#snippet actions()}
    <Button
      icon={Flame}
      label={words.forFireBrigade}
      onclick={() => go({ screen: 'sheets', sheets: [{ kind: 'dangerous-goods' }] })}
    />
  {/snippet}
  <div class="row filters">
    <input type="search" placeholder={words.search} aria-label={words.search} bind:value={typed} />
    <label><input type="checkbox" bind:checked={onlyDangerous} /> {words.onlyDangerous}</label>
    <label><input type="checkbox" bind:checked={alsoExpected} /> {words.alsoExpected}</label>
  </div>
  {#if stored.error}<Callout tone="bad">{say(stored.error)}</Callout>{/if}
  {#if shift}
    <div class="card list">
      <table aria-label={words.title}>
        <thead>
          <tr>
            <th>{words.wagon}</th>
            <th class="number" aria-sort="descending">{words.waiting}</th>
            <th>{words.place}</th>
            <th>{words.destination}</th>
            <th>{words.leavesWith}</th>
            {#if withCustomer}<th>{words.atCustomer}</th>{/if}
            <th>{words.cautions}</th>
          </tr>
        </thead>
        <tbody>
          {#each found.slice(0, mostRows) as listed (listed.number)}
            <WagonRow {listed} {yardId} yard={shift.yard} {suggestions} {withCustomer} />
          {/each}
        </tbody>
      </table>
      {#if found.length === 0}<p class="soft">{words.none}</p>{/if}
      {#if found.length > mostRows}
        <p><Button label={words.showAll(found.length)} onclick={() => (mostRows = Infinity)} /></p>
      {/if}
    </div>
    <datalist id={suggestions}>
      {#each destinations as destination (destination)}<option value={destination}></option>{/each}
    </datalist>
  {/if}
</Screen>

<style>
  .filters {
    gap: 20px;
  }
  input[type='search'] {
    width: 22rem;
  }
  .list {
    flex: 1;
    min-height: 0;
    overflow: auto;
  }
  p {
    padding: 12px;
  }
</style>
