<!-- @component The yard's holidays, as a list of dates. -->
<script lang="ts">
  import { datesSchema } from '../../shared/model/calendar.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import Entry from '../grid/Entry.svelte';
  import { withValue } from '../grid/table.ts';
  import { showList, within } from '../grid/values.ts';
  import { readDate, showDate } from './calendar-columns.ts';
  import { words } from './words.ts';

  const { draft }: { draft: Draft<Yard> } = $props();

  function commit(text: string): void {
    const typed = text.split(/[,;\t]/).flatMap((date) => date.trim() || []);
    const dates = within(datesSchema, [...new Set(typed.map(readDate))].sort());
    draft.edit(withValue(draft.value, 'holidays', dates.length > 0 ? dates : undefined));
  }
</script>

<section class="card padded">
  <Entry
    label={words.yardHolidays}
    hint={words.holidaysHint}
    value={showList(draft.value.holidays?.map(showDate))}
    {commit}
  />
</section>
