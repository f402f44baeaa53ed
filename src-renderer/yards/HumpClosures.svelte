<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import { type Hold, later, toMinutes, wallClock } from '../../shared/model/time.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { language } from '../app/language.ts';
  import { expectedAt, readTime, showTime } from '../editor/times.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { Invalid } from '../grid/invalid.ts';
  import { withValue } from '../grid/table.ts';
  import { words as grid } from '../grid/words.ts';
  import Button from '../ui/Button.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const HOUR = 60;

  const closures = $derived(draft.value.humpClosed ?? []);

  const save = (changed: Hold[]): void =>
    draft.edit(withValue(draft.value, 'humpClosed', changed.length > 0 ? changed : undefined));

  function add(): void {
    const from = later(`${wallClock(new Date()).slice(0, -':00'.length)}:00`, HOUR);
    save([...closures, { from, until: later(from, HOUR) }]);
  }

  /** A new beginning takes the end along. */
  function set(index: number, key: keyof Hold, text: string): void {
    const { from, until } = closures[index];
    const time = readTime(text, key === 'from' ? expectedAt(from) : later(from, 1));
    if (!time) throw new Invalid(grid.notATime(text));
    if (key === 'until' && time <= from) throw new Invalid(words.endsTooSoon);
    const minutes = toMinutes(until) - toMinutes(from);
    save(
      closures.with(
        index,
        key === 'from' ? { from: time, until: later(time, minutes) } : { from, until: time },
      ),
    );
  }
</script>

<section class="card padded stack">
  <h2>{words.humpClosed}</h2>
  {#each closures as closure, index (index)}
    <div class="closure" role="group" aria-label={words.closure(index + 1)}>
      {#each ['from', 'until'] as const as key (key)}
        <Entry
          label={key === 'from' ? words.closedFrom : words.closedUntil}
          value={showTime(closure[key], language())}
          commit={(text) => set(index, key, text)}
        />
      {/each}
      <Button
        label={words.removeClosure(index + 1)}
        icon={X}
        iconOnly
        look="quiet"
        style="margin-top: 20px"
        onclick={() => save(closures.toSpliced(index, 1))}
      />
    </div>
  {/each}
  <div><Button label={words.addClosure} icon={Plus} onclick={add} /></div>
</section>

<style>
  .closure {
    display: grid;
    grid-template-columns: 1fr 1fr 32px;
    gap: 8px;
  }
</style>
