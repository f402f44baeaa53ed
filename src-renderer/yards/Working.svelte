<script lang="ts">
  import { CAR_LENGTH } from '../../shared/cells/quantity.ts';
  import { type Yard, yardSchema } from '../../shared/model/yard.ts';
  import Choice from '../grid/Choice.svelte';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { inLengthUnit, readCount, readName, readQuantity, showLength, showNumber } from '../grid/values.ts';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const { shape } = yardSchema;
  const yard = $derived(draft.value);

  const set = (change: Partial<Yard>): void => draft.edit({ ...yard, ...change });
</script>

<section class="card padded stack">
  <h2>{words.working}</h2>
  <Entry label={words.name} value={yard.name} commit={(text) => set({ name: readName(text) })} />
  <Choice
    label={words.collectFrom}
    value={yard.collectFrom}
    options={[
      ['far-end', words.farEnd],
      ['hump-end', words.humpEnd],
    ]}
    onchange={(collectFrom) => set({ collectFrom })}
  />
  <div>
    <Entry
      label={inLengthUnit(words.defaultLength)}
      value={showLength(yard.defaultCarLengthM)}
      commit={(text) => set({ defaultCarLengthM: readQuantity(text, CAR_LENGTH, shape.defaultCarLengthM) })}
    />
    <Entry
      label={words.hold}
      value={showNumber(yard.holdMinutes)}
      commit={(text) => set({ holdMinutes: readCount(text, shape.holdMinutes) })}
    />
  </div>
</section>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
</style>
