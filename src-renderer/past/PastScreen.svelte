<!-- @component One day of the yard: its trains with their wagons, its reports and its handovers. -->
<script lang="ts">
  import { ArrowLeft, ChevronLeft, ChevronRight, ClipboardPen } from '@lucide/svelte';
  import { dateOf, dateSchema, daysAfter } from '../../shared/model/calendar.ts';
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import type { Time } from '../../shared/model/time.ts';
  import { when } from '../../shared/orders/times.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { present } from '../app/present.ts';
  import { go, hrefOf, type Route } from '../app/route.svelte.ts';
  import Preview from '../paper/Preview.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Callout, { type Tone } from '../ui/Callout.svelte';
  import Screen from '../ui/Screen.svelte';
  import HandoverDialog from './HandoverDialog.svelte';
  import History from './History.svelte';
  import PastTrain from './PastTrain.svelte';
  import { words } from './words.ts';

  const { yardId, route }: { yardId: number; route: Route & { screen: 'past' } } = $props();

  const today = $derived(dateOf(present()));
  const day = $derived(route.day ?? today);
  const stored = live(() => call('days.get', { yardId, day }));
  const chosen = $derived(stored.value?.departures.find(({ name }) => name === route.departure));
  let handingOver = $state(false);
  let printing = $state<string>();

  const clock = (time: Time | undefined): string => (time ? say(when(time, `${day}T12:00`)) : '–');

  function open(other: string): void {
    if (dateSchema.safeParse(other).success) go({ screen: 'past', day: other }, { replace: true });
  }

  function outcomeOf({ state, leftAt, breaches }: ShiftDeparture): { tone: Tone; label: string } {
    if (state === 'cancelled') return { tone: 'warn', label: words.cancelled };
    if (state !== 'left') return { tone: 'plain', label: words.notLeft };
    return breaches.length > 0
      ? { tone: 'bad', label: words.leftAgainstRule(clock(leftAt)) }
      : { tone: 'good', label: words.leftAt(clock(leftAt)) };
  }
</script>

{#snippet none(items: unknown[])}{#if items.length === 0}<p class="soft">{words.none}</p>{/if}{/snippet}

<Screen title={words.title}>
  {#snippet details()}
    <Button iconOnly icon={ChevronLeft} label={words.dayBefore} onclick={() => open(daysAfter(day, -1))} />
    <input
      type="date"
      aria-label={words.day}
      max={today}
      value={day}
      onchange={(event) => open(event.currentTarget.value)}
    />
    <Button
      iconOnly
      icon={ChevronRight}
      label={words.dayAfter}
      disabled={day >= today}
      onclick={() => open(daysAfter(day, 1))}
    />
  {/snippet}
  {#snippet actions()}
    {#if chosen && printing === chosen.name}
      <Button icon={ArrowLeft} label={words.backToDay} onclick={() => (printing = undefined)} />
    {:else}
      <Button icon={ClipboardPen} label={words.handOver} onclick={() => (handingOver = true)} />
    {/if}
  {/snippet}
  {#if stored.error}
    <Callout tone="bad">{say(stored.error)}</Callout>
  {:else if chosen && printing === chosen.name}
    <Preview
      make={(format) => call('days.paper', { yardId, day, departure: chosen.name, ...format })}
      content={JSON.stringify(chosen)}
    />
  {:else if stored.value}
    {@const { arrivals, departures, cars, reports, handovers } = stored.value}
    <div class="columns">
      <div class="card">
        <section aria-label={words.departures}>
          <h2>{words.departures}</h2>
          {#each departures as departure (departure.name)}
            {@const { name, missing } = departure}
            <a href={hrefOf({ screen: 'past', day, departure: name })} aria-current={departure === chosen}>
              <time>{clock(departure.departure)}</time>
              <b>{name}</b>
              <span>
                {words.wagons(departure.cars.length)}{missing.length
                  ? `, ${words.missed(missing.length)}`
                  : ''}
              </span>
              <Badge {...outcomeOf(departure)} />
            </a>
          {/each}
          {@render none(departures)}
        </section>
        <section aria-label={words.arrivals}>
          <h2>{words.arrivals}</h2>
          {#each arrivals as { trainId, name, arrival, cars } (trainId)}
            <a href={hrefOf({ screen: 'train', id: trainId, tab: 'cars' })}>
              <time>{clock(arrival)}</time><b>{name}</b><span>{words.wagons(cars)}</span>
            </a>
          {/each}
          {@render none(arrivals)}
        </section>
        <section aria-label={words.reports}>
          <h2>{words.reports}</h2>
          {#each reports as { at, text, isWithdrawn }, index (index)}
            <p class={{ soft: isWithdrawn }}>
              <time>{clock(at)}</time><span>{say(text)}{isWithdrawn ? ` (${words.takenBack})` : ''}</span>
            </p>
          {/each}
          {@render none(reports)}
        </section>
        <section aria-label={words.handovers}>
          <h2>{words.handovers}</h2>
          {#each handovers as { id, until, onDuty, relievedBy, text } (id)}
            <p>
              <time>{clock(until)}</time>
              <span class="note"><b>{onDuty || '–'} → {relievedBy || '–'}</b><br />{text}</span>
            </p>
          {/each}
          {@render none(handovers)}
        </section>
      </div>
      <div class="card">
        {#if chosen}
          <PastTrain
            {yardId}
            departure={chosen}
            {cars}
            pointAt={route.car}
            onprint={() => (printing = chosen.name)}
          />
        {:else}
          <p class="soft hint">{words.chooseTrain}</p>
          <History {yardId} {day} />
        {/if}
      </div>
    </div>
  {/if}
</Screen>
{#if handingOver}<HandoverDialog {yardId} onclose={() => (handingOver = false)} />{/if}

<style>
  .columns {
    display: grid;
    flex: 1;
    grid-template-columns: 1fr 1fr;
    gap: 12px;
    min-height: 0;
  }
  .card {
    overflow: auto;
  }
  section {
    padding: 8px 0;
  }
  section + section {
    border-top: 1px solid var(--line);
  }
  h2,
  a,
  p {
    display: flex;
    gap: 12px;
    padding: 3px 12px;
  }
  a {
    align-items: center;
    color: inherit;
    text-decoration: none;
  }
  a:hover,
  a[aria-current='true'] {
    background: var(--accent-soft);
  }
  a b {
    min-width: 6rem;
  }
  time {
    flex: none;
    min-width: 3rem;
    color: var(--ink-soft);
  }
  span {
    flex: 1;
  }
  .note {
    white-space: pre-line;
  }
  .hint {
    padding: 12px;
  }
</style>
