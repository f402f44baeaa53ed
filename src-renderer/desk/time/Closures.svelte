<!-- @component The closures that are in force or come next, each of which can be ended or shortened. -->
<script lang="ts">
  import type { ClosedSpan } from '../../../shared/model/closure.ts';
  import { later } from '../../../shared/model/time.ts';
  import { DAY_MINUTES } from '../../../shared/model/timetable.ts';
  import { closedFor, when } from '../../../shared/orders/times.ts';
  import { closedDuring } from '../../../shared/rules/closures.ts';
  import { say } from '../../app/language.ts';
  import { present } from '../../app/present.ts';
  import { expectedAt } from '../../editor/times.ts';
  import { getView } from '../view.svelte.ts';
  import Notice from './Notice.svelte';
  import TimeDialog from './TimeDialog.svelte';
  import { words } from './words.ts';

  const view = getView();

  const MOST_SHOWN = 3;

  /** A day that is long past goes by its own times. */
  const now = $derived(view.shift.present ?? view.open.at(0)?.work.at ?? present());
  const spans = $derived(closedDuring(view.shift.yard, { from: now, until: later(now, DAY_MINUTES) }));
  let ending = $state.raw<ClosedSpan>();

  const textOf = ({ closure, from, until }: ClosedSpan): string =>
    say(closedFor(closure.rail, when(from, now), when(until, now)));
</script>

{#each spans.slice(0, MOST_SHOWN) as span, index (index)}
  <Notice text={textOf(span)} action={words.end} urgent={span.from <= now} onclick={() => (ending = span)} />
{/each}

{#if ending}
  {@const { closure, from } = ending}
  {@const soonest = from > now ? from : now}
  <TimeDialog
    title={words.endClosure}
    label={words.openAgain}
    time={soonest}
    earliest={expectedAt(soonest)}
    ontime={(until) => view.dispatch.report({ kind: 'closure-ended', rail: closure.rail, from, until })}
    onclose={() => (ending = undefined)}
  >
    <p>{textOf(ending)}</p>
    <p class="soft">{words.endHint}</p>
  </TimeDialog>
{/if}
