<!-- @component The yard's time zone, and when its shifts end. -->
<script lang="ts">
  import { timeOfDay } from '../../shared/model/time.ts';
  import { USUAL_SHIFT_ENDS, type Yard } from '../../shared/model/yard.ts';
  import { computerZone } from '../../shared/model/zone.ts';
  import { present } from '../app/present.ts';
  import { readTime } from '../editor/times.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { Invalid } from '../grid/invalid.ts';
  import { withValue } from '../grid/table.ts';
  import { words as grid } from '../grid/words.ts';
  import Field from '../ui/Field.svelte';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  const yard = $derived(draft.value);
  const zones = $derived([...new Set([...Intl.supportedValuesOf('timeZone'), yard.timeZone ?? 'UTC'])]);

  function readEnd(text: string): string {
    const time = readTime(text, present());
    if (!time) throw new Invalid(grid.notATime(text));
    return timeOfDay(time);
  }

  function setEnds(text: string): void {
    const ends = [
      ...new Set(
        text
          .split(/[,; ]+/)
          .filter(Boolean)
          .map(readEnd),
      ),
    ].sort();
    draft.edit(withValue(yard, 'shiftEnds', ends.length > 0 ? ends : undefined));
  }
</script>

<section class="card padded stack">
  <Field label={words.timeZone} hint={words.timeZoneHint}>
    <select
      bind:value={
        () => yard.timeZone ?? '', (zone) => draft.edit(withValue(yard, 'timeZone', zone || undefined))
      }
    >
      <option value="">{words.computerZone(computerZone())}</option>
      {#each zones as zone (zone)}<option value={zone}>{zone.replaceAll('_', ' ')}</option>{/each}
    </select>
  </Field>
  <Entry label={words.shiftEnds} value={(yard.shiftEnds ?? USUAL_SHIFT_ENDS).join(', ')} commit={setEnds} />
</section>
