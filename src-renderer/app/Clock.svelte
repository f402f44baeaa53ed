<!-- @component The time in the yard that is being worked. -->
<script lang="ts">
  import { dateOf } from '../../shared/model/calendar.ts';
  import { timeOfDay } from '../../shared/model/time.ts';
  import { language, sayTime } from './language.ts';
  import { present } from './present.ts';

  const now = $derived(present());
  const day = $derived(
    new Intl.DateTimeFormat(language() === 'de' ? 'de' : 'en-GB', {
      weekday: 'short',
      timeZone: 'UTC',
    }),
  );
</script>

<time role="timer" datetime={now} title={sayTime(now)}>
  <span class="soft">{day.format(new Date(dateOf(now)))}</span>
  <b>{timeOfDay(now)}</b>
</time>

<style>
  time {
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  b {
    font-size: 1.25rem;
    font-weight: 620;
  }
</style>
