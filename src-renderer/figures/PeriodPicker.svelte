<script lang="ts">
  import { ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { dateOf } from '../../shared/model/calendar.ts';
  import { type Hold, later, type Time, timeOfDay } from '../../shared/model/time.ts';
  import { DAY_MINUTES } from '../../shared/model/timetable.ts';
  import { sayDay } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import Button from '../ui/Button.svelte';
  import { type Span, SPANS } from './period.ts';
  import { words } from './words.ts';

  let { span = $bindable(), at = $bindable(), period }: { span: Span; at: Time; period: Hold } = $props();

  const { from, until } = $derived(period);
  const name = $derived(
    span === 'shift'
      ? `${sayDay(from)}, ${timeOfDay(from)} – ${timeOfDay(until)}`
      : [...new Set([sayDay(from), sayDay(later(until, -1))])].join(' – '),
  );
</script>

<div class="row">
  <select aria-label={words.period} bind:value={span}>
    {#each SPANS as each (each)}<option value={each}>{words.spans[each]}</option>{/each}
  </select>
  <input
    type="date"
    aria-label={words.day}
    max={dateOf(present())}
    bind:value={() => dateOf(at), (day) => (at = day ? `${day}T${timeOfDay(at)}` : at)}
  />
  <Button iconOnly icon={ChevronLeft} label={words.earlier} onclick={() => (at = later(from, -1))} />
  <Button
    iconOnly
    icon={ChevronRight}
    label={words.later}
    disabled={until > present()}
    onclick={() => (at = span === 'week' ? later(until, 6 * DAY_MINUTES) : until)}
  />
  <b aria-live="polite">{name}</b>
</div>
