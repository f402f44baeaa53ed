<!-- @component Edits one yard's timetable for as long as it is mounted. Every committed edit is saved at once. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Timetable } from '../../shared/calls/shift.ts';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { history } from '../app/history.svelte.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { Draft } from '../grid/draft.svelte.ts';
  import { timetableColumns } from './columns.ts';
  import LinesScreen from './LinesScreen.svelte';
  import { words } from './words.ts';

  const { record, timetable, sides }: { record: YardRecord; timetable: Timetable; sides: Snippet } = $props();

  const yardId = untrack(() => record.id);

  const draft = new Draft(
    () => ({ version: timetable.version, value: timetable.entries }),
    async (entries, version) => {
      const saved = await call('timetable.save', { yardId, version, entries });
      history.record(words.changed, saved);
      return { version: saved.version, value: saved.entries };
    },
  );

  const met = loaded(() => call('standing.destinations', { yardId }));
  const known = $derived([
    ...new Set([...(met.value ?? []), ...draft.value.flatMap((entry) => entry.destinations)]),
  ]);
</script>

<LinesScreen
  title={words.departures}
  hint={words.hint}
  {sides}
  {draft}
  lines={draft.value}
  blank={{ name: '', destinations: [] }}
  columns={timetableColumns(record.yard, () => known)}
  save={(entries) => draft.edit(entries)}
  read={(file, options) => call('timetable.read', { file, options })}
/>
