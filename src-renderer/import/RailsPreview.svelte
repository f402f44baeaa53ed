<!-- @component The rails of a yard check, with the wagons of one in view at a time. -->
<script lang="ts">
  import type { RailCars } from '../../shared/model/yard.ts';
  import { words as trainWords } from '../editor/words.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import CarsPreview from './CarsPreview.svelte';
  import Shown from './Shown.svelte';
  import { fieldWords, words } from './words.ts';

  const { standing }: { standing: RailCars[] } = $props();

  const sheet = new Sheet<RailCars>({
    columns: () => [
      { header: fieldWords.rail, width: 8, show: ({ rail }) => rail },
      { header: trainWords.cars, width: 5, look: 'number', show: ({ cars }) => String(cars.length) },
    ],
    rows: () => standing,
  });

  const { rail, cars } = $derived(standing[sheet.cursor.row] ?? standing[0]);
</script>

<div>
  <h3>{words.railCount(standing.length)}</h3>
  <Shown {sheet} label={words.rails} />
  <h3>{words.onRail(rail)}</h3>
  {#key rail}<CarsPreview {cars} />{/key}
</div>

<style>
  div {
    display: grid;
    grid-auto-flow: column;
    grid-template: auto auto / 18rem minmax(0, 1fr);
    gap: 8px 12px;
  }
</style>
