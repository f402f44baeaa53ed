<!-- @component The fields of a new yard, for a form that calls `create` when it is submitted. -->
<script lang="ts">
  import { z } from 'zod';
  import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
  import { MAX_RAILS, NEW_YARD, railSchema, RID_SEPARATION, type Yard } from '../../shared/model/yard.ts';
  import { reasonAgainst } from '../grid/invalid.ts';
  import { inLengthUnit, optional, readCount, readName, readQuantity } from '../grid/values.ts';
  import Callout from '../ui/Callout.svelte';
  import Field from '../ui/Field.svelte';
  import { addYard } from './add.ts';
  import Kind from './Kind.svelte';
  import { words } from './words.ts';

  const typed = $state({ name: '', count: '8', length: '' });
  let fault = $state<{ key: string; reason: string }>();
  let kind = $state<Yard['kind']>();
  let separates = $state(true);
  let creating = false;

  const fields = $derived({
    name: { label: words.name, read: readName },
    count: {
      label: words.railCount,
      read: (text: string) => readCount(text, z.int().positive().max(MAX_RAILS)),
    },
    length: {
      label: inLengthUnit(words.usefulLength),
      read: (text: string) => optional(text, () => readQuantity(text, RAIL_LENGTH, railSchema.shape.lengthM)),
    },
  });
  const KEYS = ['name', 'count', 'length'] as const;

  /** False if a field must be mended first. */
  export async function create(): Promise<boolean> {
    [fault] = KEYS.flatMap((key) => {
      const reason = reasonAgainst(() => fields[key].read(typed[key].trim()));
      return reason ? { key, reason: `${fields[key].label}: ${reason}` } : [];
    });
    if (fault || creating) return false;
    const lengthM = fields.length.read(typed.length.trim());
    const length = fields.count.read(typed.count.trim());
    const rails = Array.from({ length }, (_, index) => ({ name: String(index + 1), lengthM }));
    const separations = separates ? [RID_SEPARATION] : [];
    creating = true;
    await addYard({
      name: fields.name.read(typed.name.trim()),
      kind,
      rails,
      separations,
      ...(kind !== 'flat' && NEW_YARD),
    }).finally(() => (creating = false));
    return true;
  }
</script>

<p class="soft">{words.newYardText}</p>
<div>
  {#each KEYS as key (key)}
    <Field label={fields[key].label}>
      <input
        autocomplete="off"
        placeholder={key === 'length' ? words.endlessIfEmpty : undefined}
        aria-invalid={fault?.key === key}
        bind:value={typed[key]}
        {@attach (input) => (key === 'name' ? input.focus() : undefined)}
      />
    </Field>
  {/each}
</div>
<Kind {kind} onchange={(chosen) => (kind = chosen)} />
<label><input type="checkbox" bind:checked={separates} /> {words.separation} (RID 7.5.3)</label>
{#if fault}<Callout tone="bad">{fault.reason}</Callout>{/if}

<style>
  div {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
  }
  div > :global(:first-child) {
    grid-column: span 2;
  }
</style>
