<!-- @component When the hump or a rail is closed, once or again and again. -->
<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import type { Closure } from '../../shared/model/closure.ts';
  import { later, toMinutes } from '../../shared/model/time.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { closuresOf, withClosures } from '../../shared/rules/closures.ts';
  import { language } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import { expectedAt, readTime, showTime } from '../editor/times.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { Invalid } from '../grid/invalid.ts';
  import { withValue } from '../grid/table.ts';
  import { optional } from '../grid/values.ts';
  import { words as grid } from '../grid/words.ts';
  import { readDate, readWeek, showDate, showWeek } from '../timetable/calendar-columns.ts';
  import Button from '../ui/Button.svelte';
  import Field from '../ui/Field.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const HOUR = 60;

  const yard = $derived(draft.value);
  const closures = $derived(closuresOf(yard));

  const save = (changed: Closure[]): void => draft.edit({ ...yard, ...withClosures(changed) });

  function set<Key extends keyof Closure>(index: number, key: Key, value: Closure[Key]): void {
    save(closures.with(index, withValue(closures[index], key, value)));
  }

  function add(): void {
    const from = later(`${present().slice(0, 'yyyy-mm-ddThh'.length)}:00`, HOUR);
    const rail = yard.kind === 'flat' ? yard.rails.at(0)?.name : undefined;
    save([...closures, { from, until: later(from, HOUR), ...(rail && { rail }) }]);
  }

  /** A new beginning takes the end along. */
  function setTime(index: number, key: 'from' | 'until', text: string): void {
    const { from, until } = closures[index];
    const time = readTime(text, key === 'from' ? expectedAt(from) : later(from, 1));
    if (!time) throw new Invalid(grid.notATime(text));
    if (key === 'until' && time <= from) throw new Invalid(words.endsTooSoon);
    const end = key === 'until' ? time : later(time, toMinutes(until) - toMinutes(from));
    save(closures.with(index, { ...closures[index], [key]: time, until: end }));
  }
</script>

<section class="card padded stack">
  <h2>{words.closures}</h2>
  {#each closures as closure, index (index)}
    <div class="closure" role="group" aria-label={words.closure(index + 1)}>
      <Field label={words.whatIsClosed}>
        <select bind:value={() => closure.rail ?? '', (rail) => set(index, 'rail', rail || undefined)}>
          {#if yard.kind !== 'flat'}<option value="">{words.theHump}</option>{/if}
          {#each yard.rails as { name } (name)}<option value={name}>{words.railNamed(name)}</option>{/each}
        </select>
      </Field>
      <Button
        label={words.removeClosure(index + 1)}
        icon={X}
        iconOnly
        look="quiet"
        style="justify-self: end; margin-top: 20px"
        onclick={() => save(closures.toSpliced(index, 1))}
      />
      {#each ['from', 'until'] as const as key (key)}
        <Entry
          label={key === 'from' ? words.closedFrom : words.closedUntil}
          value={showTime(closure[key], language())}
          commit={(text) => setTime(index, key, text)}
        />
      {/each}
      <Entry
        label={words.againOn}
        placeholder={words.onlyOnce}
        value={showWeek(closure.days ?? []).join(', ')}
        commit={(text) => set(index, 'days', optional(text, readWeek))}
      />
      {#if closure.days}
        <Entry
          label={words.lastDay}
          value={closure.validUntil ? showDate(closure.validUntil) : ''}
          commit={(text) => set(index, 'validUntil', optional(text, readDate))}
        />
      {/if}
    </div>
  {/each}
  <div><Button label={words.addClosure} icon={Plus} onclick={add} /></div>
</section>

<style>
  .closure {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: 8px;
    padding-bottom: 10px;
    border-bottom: 1px solid var(--line);
  }
</style>
