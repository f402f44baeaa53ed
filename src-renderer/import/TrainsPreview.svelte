<!-- @component The trains of a list as they will be stored. Where there are several, one is in view at a time. -->
<script lang="ts">
  import { nameSchema } from '../../shared/model/car.ts';
  import type { Train } from '../../shared/model/train.ts';
  import { sayTime } from '../app/language.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { summaryOf } from '../editor/summary.ts';
  import { words as trainWords } from '../editor/words.ts';
  import CarsPreview from './CarsPreview.svelte';
  import type { ListFile } from './list-file.svelte.ts';
  import Shown from './Shown.svelte';
  import { words } from './words.ts';

  interface Props {
    list: ListFile;
    warn: (train: Train) => string | undefined;
    /** Gives a train what the yard adds to its list. */
    completed?: (train: Train) => Train;
  }

  const { list, warn, completed = (train) => train }: Props = $props();

  const trains = $derived(list.trains.map(completed));

  const sheet = new Sheet<Train>({
    columns: () => [
      { header: trainWords.name, width: 9, show: ({ name }) => name, warn },
      { header: trainWords.arrival, width: 10.5, show: ({ arrival }) => (arrival ? sayTime(arrival) : '') },
      { header: trainWords.cars, width: 5, look: 'number', show: ({ cars }) => String(cars.length) },
    ],
    rows: () => trains,
  });

  const index = $derived(sheet.cursor.row);
  const train = $derived(trains[index]);
  const cars = $derived(train.cars);
</script>

<div class={['trains', { several: list.trains.length > 1 }]}>
  {#if list.trains.length > 1}
    <h3>{words.trainCount(list.trains.length)}</h3>
    <Shown {sheet} label={words.trains} />
  {/if}
  <div class="row">
    <label class="row">
      <strong>{trainWords.name}</strong>
      <input
        maxlength={nameSchema.maxLength}
        aria-invalid={!train.name.trim()}
        bind:value={() => train.name, (name) => list.rename(index, name)}
      />
    </label>
    <span class="soft">
      {train.arrival ? words.arrives(sayTime(train.arrival)) : words.noArrival} · {trainWords.wagons(
        cars.length,
      )} · {summaryOf(cars)}
    </span>
  </div>
  {#key index}<CarsPreview {cars} />{/key}
</div>

<style>
  .trains {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 8px 12px;
  }
  .several {
    grid-auto-flow: column;
    grid-template: auto auto / 30rem minmax(0, 1fr);
  }
  h3 {
    align-self: center;
  }
  strong {
    font-weight: 600;
  }
</style>
