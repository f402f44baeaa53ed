<!-- @component What a yard asks of a train before it leaves, and the codes for its messages. -->
<script lang="ts">
  import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
  import { type BrakeRules, brakeRulesSchema, GERMAN_BRAKE_RULES } from '../../shared/model/brakes.ts';
  import { yardCodesSchema } from '../../shared/model/taf-codes.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { words } from '../departure/words.ts';
  import { readCode } from '../departure/codes.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import {
    inLengthUnit,
    optional,
    readCount,
    readNumber,
    readQuantity,
    showLength,
    showNumber,
  } from '../grid/values.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const { shape } = brakeRulesSchema;
  const step = shape.longTrains.unwrap().element.shape;
  const FIGURES = ['gLessPercent', 'maxUnbrakedInRow', 'engineInGOverT', 'fiveInGOverT'] as const;

  const { brakes, readyToLeave, codes = {} } = $derived(draft.value);
  const longTrains = $derived(brakes?.longTrains ?? []);

  const set = <Key extends keyof Yard>(key: Key, value: Yard[Key] | undefined): void =>
    draft.edit(withValue(draft.value, key, value));
  const setRule = <Key extends keyof BrakeRules>(key: Key, value: BrakeRules[Key]): void =>
    set('brakes', withValue(brakes ?? {}, key, value));

  function setFigure(key: (typeof FIGURES)[number], text: string): void {
    const read = key === 'maxUnbrakedInRow' ? readCount : readNumber;
    setRule(
      key,
      optional(text, () => read(text, shape[key])),
    );
  }

  /** A length in the spare row adds a step, and an empty one takes its step away. */
  function setLength(index: number, text: string): void {
    const overM = optional(text, () => readQuantity(text, RAIL_LENGTH, step.overM));
    const changed = overM ? [{ overM, lessPercent: longTrains.at(index)?.lessPercent ?? 0 }] : [];
    setRule('longTrains', longTrains.toSpliced(index, 1, ...changed));
  }

  const setDeduction = (index: number, text: string): void =>
    setRule(
      'longTrains',
      longTrains.with(index, { ...longTrains[index], lessPercent: readNumber(text, step.lessPercent) }),
    );
</script>

<section class="card padded stack">
  <h2>{words.beforeLeaving}</h2>
  <label>
    <input
      type="checkbox"
      bind:checked={() => !!readyToLeave, (on) => set('readyToLeave', on || undefined)}
    />
    {words.readyToLeave}
  </label>
  <label>
    <input
      type="checkbox"
      bind:checked={() => !!brakes, (on) => set('brakes', on ? GERMAN_BRAKE_RULES : undefined)}
    />
    {words.brakeRules}
  </label>
  {#if brakes}
    <div class="fields" role="group" aria-label={words.brakeRules}>
      {#each FIGURES as key (key)}
        <Entry label={words[key]} value={showNumber(brakes[key])} commit={(text) => setFigure(key, text)} />
      {/each}
      {#each [...longTrains, undefined] as long, index (index)}
        <Entry
          label={inLengthUnit(words.longerThan(index + 1))}
          value={showLength(long?.overM)}
          commit={(text) => setLength(index, text)}
        />
        <Entry
          label={words.countsLess(index + 1)}
          disabled={!long}
          value={showNumber(long?.lessPercent)}
          commit={(text) => setDeduction(index, text)}
        />
      {/each}
    </div>
    <label>
      <input
        type="checkbox"
        bind:checked={() => !!brakes?.endsBraked, (on) => setRule('endsBraked', on || undefined)}
      />
      {words.endsBraked}
    </label>
    <small class="soft">{words.brakeRulesHint}</small>
  {/if}

  <h3>{words.codes}</h3>
  <div class="fields">
    {#each yardCodesSchema.keyof().options as key (key)}
      <Entry
        label={words[key]}
        value={codes[key] ?? ''}
        commit={(text) =>
          set(
            'codes',
            withValue(
              codes,
              key,
              optional(text, () => readCode(text, key === 'location' ? 'location' : 'company')),
            ),
          )}
      />
    {/each}
  </div>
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
  .fields {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
    align-items: end;
  }
</style>
