<!-- @component One time, or the two ends of a span. How each is understood shows beneath it. -->
<script lang="ts">
  import { later, type Time } from '../../../shared/model/time.ts';
  import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
  import { sayTime } from '../../app/language.ts';
  import { readTime } from '../../editor/times.ts';
  import { reasonAgainst } from '../../grid/invalid.ts';
  import Field from '../../ui/Field.svelte';
  import type { Answers } from './questions.ts';
  import { words } from './words.ts';

  /** A time of day is taken as the one nearest to `near`, and a span's end as the next after its start. */
  const { labels, near }: { labels: string[]; near: Time } = $props();

  const typed = $state(['', '']);
  let asked = $state(false);

  const read = (text: string, near: Time): Time | undefined =>
    reasonAgainst(() => readTime(text.trim(), near)) ? undefined : readTime(text.trim(), near);

  const from = $derived(read(typed[0], near));
  const until = $derived(from && read(typed[1], later(from, DAY_MINUTES / 2)));
  const times = $derived([from, from && until && until > from ? until : undefined].slice(0, labels.length));

  export function answer(): Answers | undefined {
    asked = true;
    return times.every((time) => time !== undefined) ? { times } : undefined;
  }
</script>

{#each labels as label, index (label)}
  {@const time = times[index]}
  <Field {label} hint={time ? sayTime(time) : index > 0 ? words.untilHint : words.timeHint}>
    <input autocomplete="off" aria-invalid={asked && !time} bind:value={typed[index]} />
  </Field>
{/each}
