<script lang="ts">
  import type { Car } from '../../shared/model/car.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { carColumns, DESTINATION_COLUMN } from '../editor/columns.ts';
  import { words } from '../editor/words.ts';
  import Shown from './Shown.svelte';

  const { cars }: { cars: Car[] } = $props();

  const sheet = new Sheet<Car>({
    columns: () =>
      carColumns().filter(
        ({ show, warn }, column) =>
          column <= DESTINATION_COLUMN || cars.some((car) => show(car) || warn?.(car)),
      ),
    rows: () => cars,
  });
</script>

<Shown {sheet} label={words.cars} />
