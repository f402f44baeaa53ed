<!-- @component A wagon that no list had, read as a row of the grid would be. -->
<script lang="ts">
  import { BRAKED_WEIGHT } from '../../../shared/cells/brakes.ts';
  import { carId, hasRightCheckDigit } from '../../../shared/cells/car-id.ts';
  import { CAR_LENGTH, CAR_MASS } from '../../../shared/cells/quantity.ts';
  import { type Car, carSchema, isUicNumber } from '../../../shared/model/car.ts';
  import { desk } from '../../app/desk.svelte.ts';
  import { readRestrictions, suggestRestrictions } from '../../editor/restrictions.ts';
  import { reasonAgainst } from '../../grid/invalid.ts';
  import {
    doubtAbout,
    inLengthUnit,
    inMassUnit,
    optional,
    readLabels,
    readName,
    readQuantity,
  } from '../../grid/values.ts';
  import Callout from '../../ui/Callout.svelte';
  import Field from '../../ui/Field.svelte';
  import type { Answers } from './questions.ts';
  import { words } from './words.ts';

  const listId = $props.id();

  const READERS = {
    id: (text: string) => carId(readName(text)),
    destination: (text: string) => optional(text, readName),
    lengthM: (text: string) => optional(text, () => readQuantity(text, CAR_LENGTH, carSchema.shape.lengthM)),
    grossT: (text: string) => optional(text, () => readQuantity(text, CAR_MASS, carSchema.shape.grossT)),
    brakedT: (text: string) =>
      optional(text, () => readQuantity(text, BRAKED_WEIGHT, carSchema.shape.brakedT)),
    restrictions: (text: string) => optional(text, readRestrictions),
    dangerLabels: (text: string) => optional(text, readLabels),
  } satisfies { [Key in keyof Car]?: (text: string) => Car[Key] };
  const KEYS = Object.keys(READERS) as (keyof typeof READERS)[];
  const LABELS: Record<string, ((label: string) => string) | undefined> = {
    lengthM: inLengthUnit,
    grossT: inMassUnit,
    brakedT: inMassUnit,
  };

  const typed = $state({
    id: '',
    destination: '',
    lengthM: '',
    grossT: '',
    brakedT: '',
    restrictions: '',
    dangerLabels: '',
  });
  let fault = $state<{ key: string; reason: string }>();

  const digits = $derived(typed.id.replace(/[\s-]/g, ''));
  const suggestions: Record<string, string[] | undefined> = $derived({
    destination: desk.destinations,
    restrictions: suggestRestrictions(typed.restrictions),
  });

  const doubts = $derived(
    (
      [
        ['lengthM', CAR_LENGTH],
        ['grossT', CAR_MASS],
      ] as const
    ).flatMap(([key, measure]) => {
      const read = (): number | undefined => READERS[key](typed[key].trim());
      return (!reasonAgainst(read) && doubtAbout(read(), measure)) || [];
    }),
  );

  export function answer(): Answers | undefined {
    [fault] = KEYS.flatMap((key) => {
      const reason = reasonAgainst(() => READERS[key](typed[key].trim()));
      return reason ? { key, reason: `${words.fields[key]}: ${reason}` } : [];
    });
    if (fault) return undefined;
    return {
      cars: [carSchema.parse(Object.fromEntries(KEYS.map((key) => [key, READERS[key](typed[key].trim())])))],
    };
  }
</script>

<div>
  {#each KEYS as key (key)}
    <Field label={LABELS[key]?.(words.fields[key]) ?? words.fields[key]}>
      <input
        autocomplete="off"
        list="{listId}-{key}"
        aria-invalid={fault?.key === key}
        bind:value={typed[key]}
      />
    </Field>
    <datalist id="{listId}-{key}">
      {#each suggestions[key] ?? [] as value (value)}<option {value}></option>{/each}
    </datalist>
  {/each}
</div>
{#if isUicNumber(digits) && !hasRightCheckDigit(digits)}<Callout tone="warn">{words.checkDigit}</Callout>{/if}
{#each doubts as doubt (doubt)}<Callout tone="warn">{doubt}</Callout>{/each}
{#if fault}<Callout tone="bad">{fault.reason}</Callout>{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 10px 12px;
  }
</style>
