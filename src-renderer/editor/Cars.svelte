<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { carKey } from '../../shared/cells/car-id.ts';
  import { type Car, formatCarId } from '../../shared/model/car.ts';
  import { MAX_CARS } from '../../shared/model/train.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import { Invalid } from '../grid/invalid.ts';
  import { firstRepeat } from '../grid/repeats.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { pastedFile } from '../import/files.ts';
  import { blocksIn, destinationsOf, inOneSpelling, slipsIn } from './cars.ts';
  import { carColumns, DESTINATION_COLUMN } from './columns.ts';
  import MissingDestinations from './MissingDestinations.svelte';
  import PasteDialog from './PasteDialog.svelte';
  import { summaryOf } from './summary.ts';
  import { words } from './words.ts';

  interface Props {
    cars: Car[];
    yard?: Yard;
    pointAt?: string;
    onchange: (cars: Car[]) => void;
    tools: Snippet;
  }

  const { cars, yard, pointAt, onchange, tools }: Props = $props();

  let card: { focus(): void };
  let pasted = $state.raw<{ file: File; index: number }>();

  const missing = $derived(cars.flatMap((car, row) => (car.destination ? [] : row)));
  const known = $derived(
    new Set([
      ...destinationsOf(cars),
      ...(yard?.blocks.flatMap(({ station, block }) => [block, station]) ?? []),
    ]),
  );
  const blockOf = $derived(blocksIn(yard));
  const slips = $derived(slipsIn(cars));

  function save(changed: Car[]): void {
    const twice = firstRepeat(changed, ({ id }) => carKey(id));
    if (twice) throw new Invalid(words.twice(formatCarId(changed[twice[0]].id), twice[0] + 1, twice[1] + 1));
    onchange(inOneSpelling(changed, cars));
  }

  const sheet = new Sheet<Car>({
    columns: () => carColumns({ known: () => known, blockOf, muchLike: (name) => slips.get(name) }),
    rows: () => cars,
    editor: {
      blank: { id: '' },
      prompt: () => words.newCar,
      most: MAX_CARS,
      save,
      list: {
        // Only a bare column of wagon numbers needs no reader to tell what its columns are.
        is: (cells) => hasHeader(cells) || cells.some((row) => row.length > 1 || /[;,]\D/.test(row[0])),
        paste: (text, index) => (pasted = { file: pastedFile(text), index }),
      },
    },
  });

  function goToMissing(after: number): void {
    sheet.goTo({ row: missing.find((row) => row > after) ?? missing[0], column: DESTINATION_COLUMN });
    card.focus();
  }

  function fillMissing(destination: string): void {
    save(cars.map((car) => (car.destination ? car : { ...car, destination })));
    card.focus();
  }

  /** The cursor starts where there is work to do. */
  function start(id: string | undefined): void {
    const row = cars.findIndex((car) => car.id === id);
    if (row >= 0) sheet.selectRows(row, row);
    else if (missing.length) goToMissing(-1);
    card.focus();
  }

  const wanted = $derived(pointAt);
  $effect(() => {
    const id = wanted;
    untrack(() => start(id));
  });
</script>

<SheetCard {sheet} title={words.cars} summary={summaryOf(cars)} hint={words.hint} {tools} bind:this={card} />
{#if missing.length}
  <MissingDestinations
    count={missing.length}
    {known}
    onnext={() => sheet.commit() && goToMissing(sheet.cursor.row)}
    onfill={fillMissing}
  />
{/if}
{#if pasted}
  <PasteDialog {...pasted} {cars} {save} onclose={() => (pasted = undefined)} />
{/if}
