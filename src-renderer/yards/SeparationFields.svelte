<script lang="ts">
  import { X } from '@lucide/svelte';
  import { RAIL_LENGTH } from '../../shared/cells/quantity.ts';
  import { type Separation, separationSchema } from '../../shared/model/yard.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import {
    inLengthUnit,
    optional,
    readCount,
    readLabels,
    readQuantity,
    showLength,
    showList,
    showNumber,
    within,
  } from '../grid/values.ts';
  import Button from '../ui/Button.svelte';
  import { words } from './words.ts';

  interface Props {
    separation: Separation;
    number: number;
    onchange: (separation: Separation) => void;
    onremove: () => void;
  }

  const { separation, number, onchange, onremove }: Props = $props();

  const { shape } = separationSchema;

  function setAxles(text: string): void {
    const axles = optional(text, () => readCount(text, shape.axles));
    onchange(withValue(separation, 'axles', axles));
  }
</script>

<div class="separation" role="group" aria-label={words.rule(number)}>
  {#each ['labels', 'from'] as const as key (key)}
    <div class="wide">
      <Entry
        label={words[key]}
        value={showList(separation[key])}
        commit={(text) => onchange({ ...separation, [key]: within(shape[key], readLabels(text)) })}
      />
    </div>
  {/each}
  <Entry
    label={inLengthUnit(words.distance)}
    value={showLength(separation.metres)}
    commit={(text) => onchange({ ...separation, metres: readQuantity(text, RAIL_LENGTH, shape.metres) })}
  />
  <Entry label={words.orAxles} value={showNumber(separation.axles)} commit={setAxles} />
  <Button
    label={words.removeRule(number)}
    icon={X}
    iconOnly
    look="quiet"
    style="margin-top: 20px"
    onclick={onremove}
  />
</div>

<style>
  .separation {
    display: grid;
    grid-template-columns: auto auto 32px;
    gap: 6px 8px;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--line);
  }
  .wide {
    grid-column: span 3;
  }
</style>
