<!-- @component One time, or the two ends of a span. How each is understood shows beneath it. -->
<script lang="ts">
  import { later, type Time } from '../../../shared/model/time.ts';
  import { sayTime } from '../../app/language.ts';
  import { understoodTime } from '../../editor/times.ts';
  import { reasonAgainst } from '../../grid/invalid.ts';
  import { optional } from '../../grid/values.ts';
  import { readWeek } from '../../timetable/calendar-columns.ts';
  import Field from '../../ui/Field.svelte';
  import type { Answers } from './questions.ts';
  import { words } from './words.ts';

  /** A time of day is the first from `earliest` on. A span's end is the next such time after its start. */
  const { labels, earliest }: { labels: string[]; earliest: Time } = $props();

  const typed = $state(['', '']);
  let week = $state('');
  let asked = $state(false);

  const from = $derived(understoodTime(typed[0], earliest));
  const until = $derived(from && understoodTime(typed[1], later(from, 1)));
  const times = $derived([from, from && until && until > from ? until : undefined].slice(0, labels.length));

  const notWeek = $derived(reasonAgainst(() => optional(week.trim(), readWeek)));

  export function answer(): Answers | undefined {
    asked = true;
    if (notWeek || !times.every((time) => time !== undefined)) return undefined;
    return { times, days: optional(week.trim(), readWeek) };
  }
</script>

{#each labels as label, index (label)}
  {@const time = times[index]}
  <Field {label} hint={time ? sayTime(time) : index > 0 ? words.untilHint : words.timeHint}>
    <input autocomplete="off" aria-invalid={asked && !time} bind:value={typed[index]} />
  </Field>
{/each}
{#if labels.length > 1}
  <Field label={words.againOn} hint={(asked && notWeek) || words.againHint}>
    <input autocomplete="off" aria-invalid={asked && Boolean(notWeek)} bind:value={week} />
  </Field>
{/if}
