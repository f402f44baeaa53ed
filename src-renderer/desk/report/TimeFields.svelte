<!-- @component One time, or the two ends of a span. How each is understood shows beneath it. -->
<script lang="ts">
  import { later, type Time } from '../../../shared/model/time.ts';
  import { sayTime } from '../../app/language.ts';
  import { expectedAt, understoodTime } from '../../editor/times.ts';
  import Field from '../../ui/Field.svelte';
  import type { Answers } from './questions.ts';
  import { words } from './words.ts';

  /** `near` is the time that was expected. A span's end is the next such time after its start. */
  const { labels, near }: { labels: string[]; near: Time } = $props();

  const typed = $state(['', '']);
  let asked = $state(false);

  const from = $derived(understoodTime(typed[0], expectedAt(near)));
  const until = $derived(from && understoodTime(typed[1], later(from, 1)));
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
