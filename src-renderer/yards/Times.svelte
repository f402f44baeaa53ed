<!-- @component How long work takes, in the terms of this kind of yard. -->
<script lang="ts">
  import {
    NEW_YARD,
    type Times,
    timesOf,
    timesSchema,
    USUAL_TIMES,
    type Yard,
  } from '../../shared/model/yard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import { optional, readNumber, showNumber } from '../grid/values.ts';
  import Button from '../ui/Button.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const KEYS: Record<NonNullable<Yard['kind']>, (keyof Times)[]> = {
    hump: [
      'readyMinutes',
      'humpMinutes',
      'pullMinutes',
      'carSeconds',
      'cutOffMinutes',
      'coupleMinutes',
      'furtherRailMinutes',
      'drawUpMinutes',
      'engineCutMinutes',
    ],
    flat: ['moveSeconds', 'heldCarSeconds', 'ladderSeconds', 'speedKmh'],
  };

  const yard = $derived(draft.value);
  const times = $derived(timesOf(yard));
  const usual = $derived(yard.kind === 'flat' ? undefined : NEW_YARD.times);
  const areUsual = $derived(!yard.times || (usual && KEYS.hump.every((key) => times[key] === usual[key])));

  function set(key: keyof Times, text: string): void {
    const value = optional(text, () => readNumber(text, timesSchema.shape[key]));
    draft.edit({ ...yard, times: withValue(yard.times ?? USUAL_TIMES, key, value) });
  }
</script>

<section class="card padded stack">
  <h2>{words.times}</h2>
  <div class="fields">
    {#each KEYS[yard.kind ?? 'hump'] as key (key)}
      <Entry
        label={words[key]}
        value={Number.isFinite(times[key]) ? showNumber(times[key]) : ''}
        commit={(text) => set(key, text)}
      />
    {/each}
  </div>
  {#if !areUsual}
    <div>
      <Button label={words.useUsualTimes} onclick={() => draft.edit(withValue(yard, 'times', usual))} />
    </div>
  {:else}
    <small class="soft">{words.usualTimes}</small>
  {/if}
</section>

<style>
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }
</style>
