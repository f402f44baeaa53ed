<script lang="ts">
  import { CAR_LENGTH, type Measure, RAIL_LENGTH } from '../../shared/cells/quantity.ts';
  import { type Yard, yardSchema } from '../../shared/model/yard.ts';
  import Choice from '../grid/Choice.svelte';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import {
    inLengthUnit,
    optional,
    readCount,
    readName,
    readQuantity,
    showLength,
    showNumber,
  } from '../grid/values.ts';
  import Kind from './Kind.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const { shape } = yardSchema;
  const yard = $derived(draft.value);

  const set = (change: Partial<Yard>): void => draft.edit({ ...yard, ...change });

  /** Empty text takes the value away. */
  const setOptional = <Key extends keyof Yard>(key: Key, text: string, read: () => Yard[Key]): void =>
    draft.edit(withValue(yard, key, optional(text, read)));
</script>

{#snippet length(key: 'leadM' | 'engineM' | 'marginM', measure: Measure, placeholder: string)}
  <Entry
    label={inLengthUnit(words[key])}
    {placeholder}
    value={showLength(yard[key])}
    commit={(text) => setOptional(key, text, () => readQuantity(text, measure, shape[key]))}
  />
{/snippet}

<section class="card padded stack">
  <h2>{words.working}</h2>
  <Entry label={words.name} value={yard.name} commit={(text) => set({ name: readName(text) })} />
  <Kind kind={yard.kind} onchange={(kind) => draft.edit(withValue(yard, 'kind', kind))} />
  {#if yard.kind !== 'flat'}<Choice
      label={words.collectFrom}
      value={yard.collectFrom}
      options={[
        ['far-end', words.farEnd],
        ['hump-end', words.humpEnd],
      ]}
      onchange={(collectFrom) => set({ collectFrom })}
    />{/if}
  <div>
    <Entry
      label={inLengthUnit(words.defaultLength)}
      value={showLength(yard.defaultCarLengthM)}
      commit={(text) => set({ defaultCarLengthM: readQuantity(text, CAR_LENGTH, shape.defaultCarLengthM) })}
    />
    {#if yard.kind !== 'flat'}<Entry
        label={words.hold}
        value={showNumber(yard.holdMinutes)}
        commit={(text) => set({ holdMinutes: readCount(text, shape.holdMinutes) })}
      />{/if}
    {@render length('leadM', RAIL_LENGTH, words.endlessIfEmpty)}
    {@render length('engineM', CAR_LENGTH, '0')}
    {@render length('marginM', CAR_LENGTH, '0')}
    {#if yard.kind !== 'flat'}
      <Entry
        label={words.arrivalRails}
        placeholder={words.endlessIfEmpty}
        value={showNumber(yard.arrivalRails)}
        commit={(text) => setOptional('arrivalRails', text, () => readCount(text, shape.arrivalRails))}
      />
      <Entry
        label={words.makeUpEngines}
        placeholder={words.endlessIfEmpty}
        value={showNumber(yard.makeUpEngines)}
        commit={(text) => setOptional('makeUpEngines', text, () => readCount(text, shape.makeUpEngines))}
      />
    {/if}
  </div>
</section>

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
</style>
