<!-- @component Says what really stands on some rails. `rail` is the one shown first. -->
<script lang="ts">
  import { FileUp } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Place } from '../../shared/model/move.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import type { YardNow } from '../../shared/model/yard-now.ts';
  import type { RailCars } from '../../shared/model/yard.ts';
  import { onRail, placeKey } from '../../shared/standing/standing.ts';
  import { say } from '../app/language.ts';
  import { words as app } from '../app/words.ts';
  import { chooseFiles } from '../host/files.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import CheckDialog from './CheckDialog.svelte';
  import { Correction } from './correction.svelte.ts';
  import Differences from './Differences.svelte';
  import PlaceCars from './PlaceCars.svelte';
  import { nameOfPlace, words } from './words.ts';

  interface Props {
    record: YardRecord;
    now: YardNow;
    rail?: string;
    onclose: () => void;
  }

  const { record, now, rail, onclose }: Props = $props();

  const correction = new Correction(() => now);
  let cars = $state<{ commit(): boolean; focus(): void }>();
  let file = $state.raw<File>();
  let comparing = $state(false);
  let escaped = $state(false);

  const { yard } = $derived(record);
  const own = $derived(new Set(yard.rails.map(({ name }) => name)));
  /** Old data may have wagons on a rail that the yard no longer has. */
  const rails = $derived(
    [...new Set([...own, ...now.rows.flatMap(({ place }) => (place.kind === 'rail' ? place.name : []))])].map(
      onRail,
    ),
  );
  const elsewhere = $derived(now.rows.flatMap(({ place }) => (place.kind === 'rail' ? [] : place)));

  let chosen = $state(untrack(() => placeKey(onRail(rail ?? now.unchecked.at(0)?.rail ?? ''))));
  const place: Place | undefined = $derived(
    [...rails, ...elsewhere].find((one) => placeKey(one) === chosen) ?? rails[0],
  );
  const key = $derived(place && placeKey(place));
  const shownRail = $derived(place?.kind === 'rail' ? place.name : undefined);

  const doubtOf = (name: string | undefined): YardNow['unchecked'][number] | undefined =>
    now.unchecked.find((doubt) => doubt.rail === name && !correction.names(doubt.rail));
  const doubt = $derived(doubtOf(shownRail));

  function labelOf(one: Place): string {
    const isRail = one.kind === 'rail';
    const mark =
      isRail && correction.names(one.name) ? words.edited : isRail && doubtOf(one.name) ? words.inDoubt : '';
    return `${nameOfPlace(one)} (${correction.carsAt(one).length}) ${mark}`;
  }

  /** While the differences of a yard check are shown, cancelling them takes it back. */
  let takeCheckBack = $state<() => void>();

  function take(check: RailCars[]): void {
    takeCheckBack = correction.mark();
    for (const one of check) correction.putListed(one.rail, one.cars);
    comparing = true;
  }

  function stopComparing(): void {
    [comparing, takeCheckBack] = [false, undefined];
  }

  async function chooseFile(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
  }

  function compare(): void {
    if (cars?.commit() !== false) comparing = correction.rails.length > 0;
  }

  function confirm(name: string): void {
    correction.put(name, correction.carsAt(onRail(name)));
    cars?.focus();
  }

  /** One key too many must not throw a whole yard check away. */
  function onkeydown(event: KeyboardEvent): void {
    const isOnTop = document.querySelectorAll('dialog[open]').length === 1;
    if (event.key !== 'Escape' || event.defaultPrevented || !isOnTop || correction.rails.length === 0) return;
    event.preventDefault();
    escaped = true;
  }
</script>

<svelte:window {onkeydown} />

{#snippet options(places: Place[])}
  {#each places as one (placeKey(one))}<option value={placeKey(one)}>{labelOf(one)}</option>{/each}
{/snippet}

<Dialog title={words.title} width="1300px" {onclose} onsubmit={compare}>
  <div class="places">
    <select size="2" aria-label={words.place} bind:value={() => key, (next) => (chosen = next ?? '')}>
      {@render options(rails)}
      {#if elsewhere.length > 0}<optgroup label={words.elsewhere}>{@render options(elsewhere)}</optgroup>{/if}
    </select>
    <div class="stack">
      {#if shownRail !== undefined && !own.has(shownRail)}
        <Callout tone="warn">{words.railIsGone(shownRail)}</Callout>
      {:else if doubt}
        <Callout tone="warn">
          {say(doubt.why)}
          {#snippet actions()}<Button label={words.confirm} onclick={() => confirm(doubt.rail)} />{/snippet}
        </Callout>
      {/if}
      {#if place}
        {#key key}
          <PlaceCars {correction} {place} {yard} destinations={now.destinations} bind:this={cars} />
        {/key}
      {/if}
    </div>
  </div>
  {#snippet actions()}
    <Button label={words.importCheck} icon={FileUp} onclick={chooseFile} />
    {#if shownRail !== undefined && correction.names(shownRail)}
      <Button label={words.reset} onclick={() => (correction.forget(shownRail), cars?.focus())} />
    {/if}
    <p class="soft" role="status">{escaped ? words.notStored : ''}</p>
    <Button label={app.cancel} onclick={onclose} />
    <Button label={words.compare} type="submit" look="primary" disabled={correction.rails.length === 0} />
  {/snippet}
</Dialog>

{#if file}
  <CheckDialog
    {file}
    known={[...own].map((name) => ({ rail: name, cars: correction.carsAt(onRail(name)) }))}
    onaccept={take}
    onclose={() => (file = undefined)}
  />
{:else if comparing}
  <Differences
    yardId={record.id}
    {yard}
    {now}
    rails={correction.rails}
    onstored={onclose}
    onedit={takeCheckBack && stopComparing}
    onclose={() => (takeCheckBack?.(), stopComparing())}
  />
{/if}

<style>
  .places {
    display: grid;
    grid-template: minmax(0, 1fr) / 16rem minmax(0, 1fr);
    gap: 12px;
    height: clamp(24rem, 100vh - 15rem, 44rem);
  }
  select {
    padding: 4px;
  }
  option {
    padding: 3px 6px;
  }
  p {
    flex: 1;
  }
</style>
