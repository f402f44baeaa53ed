<!-- @component The wagons in one place. Those on a rail can be edited, and any can be moved to a rail. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Car } from '../../shared/model/car.ts';
  import type { Place } from '../../shared/model/move.ts';
  import { MAX_CARS } from '../../shared/model/train.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { nameOfEnd } from '../../shared/orders/rails.ts';
  import { blocksByStation } from '../../shared/rules/blocks.ts';
  import { onRail } from '../../shared/standing/standing.ts';
  import { say } from '../app/language.ts';
  import { carColumns, sidingColumns } from '../editor/columns.ts';
  import PasteDialog from '../editor/PasteDialog.svelte';
  import { summaryOf } from '../editor/summary.ts';
  import { words as train } from '../editor/words.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import type { Column, Editor } from '../grid/table.ts';
  import { pastedFile } from '../import/files.ts';
  import Button from '../ui/Button.svelte';
  import type { Correction } from './correction.svelte.ts';
  import { nameOfPlace, words } from './words.ts';

  interface Props {
    correction: Correction;
    /** It stays the same for as long as this is mounted. */
    place: Place;
    yard: Yard;
    destinations: string[];
  }

  const { correction, place, yard, destinations }: Props = $props();

  let card: { focus(): void };
  let pasted = $state.raw<{ file: File; index: number }>();

  const targets = $derived(yard.rails.filter(({ name }) => place.kind !== 'rail' || name !== place.name));
  let chosen = $state<string>();
  const target = $derived(chosen ?? targets.at(0)?.name);

  function columns(): Column<Car>[] {
    const [id, ...others] = carColumns({
      known: () => destinations,
      blockOf: blocksByStation(yard),
      muchLike: () => undefined,
    });
    // The number of a wagon that is known brings that wagon here, with all that is known of it.
    function write(car: Car, text: string): Car {
      const written = id.write?.(car, text) ?? car;
      return correction.find(written.id) ?? written;
    }
    const isSiding =
      place.kind === 'rail' && yard.rails.some(({ name, customer }) => name === place.name && customer);
    return [{ ...id, write }, ...others.toSpliced(1, 0, ...(isSiding ? sidingColumns() : []))];
  }

  const editor: Editor<Car> = {
    blank: { id: '' },
    prompt: () => train.newCar,
    most: MAX_CARS,
    save: (cars) => correction.put(place.name, cars),
    list: {
      is: (cells) => hasHeader(cells) || cells.some((row) => row.length > 1),
      paste: (text, index) => (pasted = { file: pastedFile(text), index }),
    },
  };
  const sheet = new Sheet<Car>({
    columns,
    rows: () => correction.carsAt(place),
    editor: untrack(() => place.kind) === 'rail' ? editor : undefined,
  });

  /** False if what is being typed cannot be taken. */
  export const commit = (): boolean => sheet.commit();
  export const focus = (): void => card.focus();

  function move(): void {
    if (target === undefined || !sheet.commit()) return;
    const cars = sheet.filledRows.flatMap((row) => sheet.slots[row] ?? []);
    const there = correction.carsAt(onRail(target)).filter(({ id }) => !cars.some((car) => car.id === id));
    correction.put(target, [...there, ...cars]);
    sheet.goTo({ row: sheet.filledRows[0] ?? 0 });
    card.focus();
  }

  const ends = $derived((['far-end', 'hump-end'] as const).map((end) => say(nameOfEnd(end, yard.kind))));
</script>

<SheetCard
  {sheet}
  title={nameOfPlace(place)}
  summary={sheet.rows.length > 0 ? summaryOf(sheet.rows) : ''}
  hint={place.kind === 'rail' ? words.railHint(ends[0]) : words.elsewhereHint}
  bind:this={card}
/>
{#if target !== undefined}
  <div class="row">
    <label class="row">
      {words.moveTo}
      <select bind:value={() => target, (name) => (chosen = name)}>
        {#each targets as { name } (name)}<option>{name}</option>{/each}
      </select>
    </label>
    <Button label={words.move} disabled={sheet.filledRows.length === 0} onclick={move} />
    <span class="soft">{words.moveHint(ends[1])}</span>
  </div>
{/if}
{#if pasted}
  <PasteDialog
    {...pasted}
    cars={sheet.rows}
    save={(cars) => correction.putListed(place.name, cars)}
    onclose={() => (pasted = undefined)}
  />
{/if}

<style>
  select {
    max-width: 12rem;
  }
</style>
