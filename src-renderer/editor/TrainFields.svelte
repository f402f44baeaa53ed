<script lang="ts">
  import { ListOrdered } from '@lucide/svelte';
  import type { Time } from '../../shared/model/time.ts';
  import type { Train } from '../../shared/model/train.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { language, sayTime } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import Entry from '../grid/Entry.svelte';
  import { Invalid } from '../grid/invalid.ts';
  import { withValue } from '../grid/table.ts';
  import { readName } from '../grid/values.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { kindOf, placesOf } from './order.ts';
  import OrderDialog from './OrderDialog.svelte';
  import { expectedAt, readTime, showTime } from './times.ts';
  import { words } from './words.ts';

  const { train, yard, onchange }: { train: Train; yard?: Yard; onchange: (train: Train) => void } = $props();

  const TIMES = ['arrival', 'sortFrom', 'coupledBy'] as const;
  type TimeKey = (typeof TIMES)[number];

  let ordering = $state(false);

  const isFlat = $derived(yard?.kind === 'flat');
  const places = $derived(placesOf(train, yard));
  const placeholders = $derived({
    arrival: words.timeExample,
    sortFrom: words.onArrival,
    coupledBy: yard && words.afterMinutes(yard.holdMinutes),
  });

  function timeOf(key: TimeKey, text: string): Time {
    const now = present();
    const earlier = TIMES.slice(0, TIMES.indexOf(key)).flatMap((other) => train[other] ?? []);
    const time = readTime(text, expectedAt(train[key] ?? earlier.at(-1) ?? now));
    if (!time) throw new Invalid(words.notATime(text, showTime(now, language())));
    return time;
  }

  function setTime(key: TimeKey, text: string): void {
    const changed = withValue(train, key, text ? timeOf(key, text) : undefined);
    const { arrival, sortFrom = arrival, coupledBy } = changed;
    if (arrival && sortFrom && sortFrom < arrival)
      throw new Invalid(words.sortsTooEarly(sayTime(sortFrom), sayTime(arrival)));
    if (sortFrom && coupledBy && coupledBy <= sortFrom)
      throw new Invalid(words.coupledTooEarly(sayTime(coupledBy), sayTime(sortFrom)));
    onchange(changed);
  }
</script>

<div class="fields card">
  <Entry
    label={words.name}
    value={train.name}
    commit={(text) => onchange({ ...train, name: readName(text) })}
  />
  {#each isFlat ? TIMES.slice(0, 1) : TIMES as key (key)}
    <Entry
      label={words[key]}
      placeholder={placeholders[key]}
      value={showTime(train[key], language())}
      commit={(text) => setTime(key, text)}
    />
  {/each}
  <Field label={isFlat ? words.farEnd : words.humpEnd}>
    <select bind:value={() => train.humpEnd ?? 'front', (humpEnd) => onchange({ ...train, humpEnd })}>
      <option value="front">{words.front}</option>
      <option value="rear">{words.rear}</option>
    </select>
  </Field>
  {#if !isFlat}<Field label={words.order}>
      <Button
        label="{words[kindOf(places)]}…"
        aria-label="{words.order}: {words[kindOf(places)]}"
        icon={ListOrdered}
        onclick={() => (ordering = true)}
      />
    </Field>{/if}
</div>

{#if ordering}
  <OrderDialog
    {places}
    onapply={(order) => onchange(withValue(train, 'order', order))}
    onclose={() => (ordering = false)}
  />
{/if}

<style>
  .fields {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(12.5rem, 1fr));
    align-items: start;
    gap: 8px 12px;
    padding: 8px 12px 12px;
  }
</style>
