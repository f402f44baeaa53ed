<script lang="ts">
  import type { Car } from '../../shared/model/car.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { carColumns, DESTINATION_COLUMN, sidingColumns } from '../editor/columns.ts';
  import { words } from '../editor/words.ts';
  import Shown from './Shown.svelte';

  const { cars }: { cars: Car[] } = $props();

  const sheet = new Sheet<Car>({
    // The remark comes last, so that it pushes nothing out of view that plans act on.
    columns: () =>
      [...carColumns(), ...sidingColumns()]
        .filter(
          ({ show, warn }, column) =>
            column <= DESTINATION_COLUMN || cars.some((car) => show(car) || warn?.(car)),
        )
        .sort((a, b) => Number(a.headedLike === 'remark') - Number(b.headedLike === 'remark')),
    rows: () => cars,
  });
</script>

<Shown {sheet} label={words.cars} />
