<script lang="ts">
  import { Plus } from '@lucide/svelte';
  import {
    type CutLimit,
    cutLimitSchema,
    GERMAN_CUT_LIMIT,
    RID_SEPARATION,
    type Separation,
    type Yard,
  } from '../../shared/model/yard.ts';
  import { RULES_NOTICE } from '../../shared/orders/instructions.ts';
  import { say } from '../app/language.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import { optional, readCount, showNumber } from '../grid/values.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import SeparationFields from './SeparationFields.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const LIMITS = [
    ['cars', 'cutCars'],
    ['axles', 'cutAxles'],
    ['emptyAxles', 'cutEmptyAxles'],
  ] as const;

  const { kind, cutLimit, separations } = $derived(draft.value);

  const limit = (limit: CutLimit | undefined): void => draft.edit(withValue(draft.value, 'cutLimit', limit));
  const separate = (separations: Separation[]): void => draft.edit({ ...draft.value, separations });

  function setLimit(key: keyof CutLimit, text: string): void {
    const most = optional(text, () => readCount(text, cutLimitSchema.shape[key]));
    limit(withValue<CutLimit, keyof CutLimit>(cutLimit ?? {}, key, most));
  }
</script>

<section class="card padded stack">
  <h2>{words.rules}</h2>
  <p class="soft">{say(RULES_NOTICE)}</p>

  {#if kind !== 'flat'}<label>
      <input
        type="checkbox"
        bind:checked={() => !!cutLimit, (on) => limit(on ? GERMAN_CUT_LIMIT : undefined)}
      />
      {words.cutLimit}
    </label>{/if}
  {#if cutLimit && kind !== 'flat'}
    <div class="rule">
      <div class="limits" role="group" aria-label={words.cutLimit}>
        {#each LIMITS as [key, label] (key)}
          <Entry
            label={words[label]}
            value={showNumber(cutLimit[key])}
            commit={(text) => setLimit(key, text)}
          />
        {/each}
      </div>
      <small class="soft">{words.cutLimitHint}</small>
    </div>
  {/if}

  <label>
    <input
      type="checkbox"
      bind:checked={() => separations.length > 0, (on) => separate(on ? [RID_SEPARATION] : [])}
    />
    {words.separation}
  </label>
  {#if separations.length}
    <div class="rule">
      {#each separations as separation, index (index)}
        <SeparationFields
          {separation}
          number={index + 1}
          onchange={(changed) => separate(separations.with(index, changed))}
          onremove={() => separate(separations.toSpliced(index, 1))}
        />
      {/each}
      <small class="soft">{words.separationHint}</small>
      <div>
        <Button
          label={words.addRule}
          icon={Plus}
          onclick={() => separate([...separations, RID_SEPARATION])}
        />
      </div>
    </div>
  {:else}
    <Callout tone="warn">{words.noSeparation}</Callout>
  {/if}
  <small class="soft">{words.notCovered}</small>
</section>

<style>
  label {
    display: flex;
    gap: 8px;
    font-weight: 550;
  }
  input {
    flex: none;
    margin-top: 2px;
  }
  .rule {
    display: flex;
    flex-direction: column;
    gap: 6px;
    margin: -4px 0 0 24px;
  }
  .limits {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    gap: 8px;
  }
</style>
