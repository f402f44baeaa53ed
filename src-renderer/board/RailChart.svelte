<!-- @component Which train holds which rail when. -->
<script lang="ts">
  import { byName } from '../../shared/model/text.ts';
  import { wallClock } from '../../shared/model/time.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { sayClock, sayDay, sayTime } from '../app/language.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { TONES } from '../train/StateBadge.svelte';
  import { type Booking, clashesOf, holdsRails } from './shift.ts';
  import { timelineOf } from './timeline.ts';
  import { words } from './words.ts';

  const { yard, bookings }: { yard: Yard; bookings: Booking[] } = $props();

  let now = $state(wallClock(new Date()));
  $effect(() => {
    const timer = setInterval(() => (now = wallClock(new Date())), 30_000);
    return () => clearInterval(timer);
  });

  const rails = $derived(yard.rails.toSorted((a, b) => byName(a.name, b.name)));
  const drawn = $derived(bookings.filter((booking) => booking.revision.hold || holdsRails(booking)));
  const timeline = $derived(
    timelineOf(
      drawn.flatMap(({ revision }) => revision.hold ?? []),
      now,
    ),
  );

  function describe({ name, revision: { hold } }: Booking, clashes: Booking[]): string {
    const when = hold ? `${sayTime(hold.from)} – ${sayClock(hold.until)}` : words.allTheTime;
    return [
      `${name}: ${when}`,
      ...(clashes.length ? [words.clashWith(clashes.map(({ name }) => name))] : []),
    ].join('\n');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section class="card" aria-label={words.chart} tabindex="0" style:--marks={timeline.marks.length}>
  <div class="head">
    <h2>{words.chart} <small class="soft">{words.chartHint}</small></h2>
    <div class="axis soft">
      {#each timeline.marks as mark (mark)}
        <span>
          {timeline.inDays || sayClock(mark) === '00:00'
            ? sayDay(mark).replace(/ \d{4}$/, '')
            : sayClock(mark)}
        </span>
      {/each}
    </div>
  </div>
  {#each rails as rail (rail.name)}
    {@const here = drawn.filter(({ revision }) => revision.rails.includes(rail.name))}
    <div class="rail">
      <b title={rail.name}>{rail.name}</b>
      <div class={['lane', { closed: rail.closed }]}>
        {#if rail.closed}<span class="soft">{words.closed}</span>{/if}
        <i style:left="{timeline.percent(now)}%"></i>
        {#each here as booking (booking.revision.id)}
          {@const { hold } = booking.revision}
          {@const clashes = clashesOf(booking, here, [rail.name])}
          <!-- The table beside the chart has the same links for the keyboard. -->
          <a
            href={hrefOf({ screen: 'train', id: booking.rows[0].id, tab: 'plan' })}
            tabindex="-1"
            class={{ clash: clashes.length > 0 }}
            data-tone={clashes.length > 0 || (rail.closed && holdsRails(booking))
              ? 'bad'
              : TONES[booking.rows[0].state]}
            style:left="{hold ? timeline.percent(hold.from) : 0}%"
            style:right="{hold ? 100 - timeline.percent(hold.until) : 0}%"
            title={describe(booking, clashes)}
          >
            {booking.name}
          </a>
        {/each}
      </div>
    </div>
  {/each}
</section>

<style>
  section {
    --names: 52px;
    display: flex;
    flex-direction: column;
    padding: 0 12px 10px;
    overflow: auto;
  }
  .head {
    position: sticky;
    z-index: 1;
    top: 0;
    padding-top: 10px;
    background: var(--surface);
  }
  small {
    margin-left: 6px;
    font-weight: 400;
  }
  .axis {
    display: grid;
    grid-template-columns: repeat(var(--marks), 1fr);
    margin: 6px 0 0 var(--names);
    font-size: 0.82rem;
    white-space: nowrap;
  }
  .axis span {
    padding-left: 4px;
    border-left: 1px solid var(--line);
  }
  .rail {
    display: grid;
    flex: 1 0 19px;
    grid-template-columns: var(--names) 1fr;
    max-height: 40px;
    border-top: 1px solid var(--line);
    font-size: 0.82rem;
  }
  b {
    align-self: center;
    overflow: hidden;
    font-weight: 560;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .lane {
    position: relative;
    display: flex;
    align-items: center;
    overflow: hidden;
    background: linear-gradient(to right, var(--line) 1px, transparent 0) 0 / calc(100% / var(--marks));
  }
  .closed {
    padding-left: 6px;
    background: repeating-linear-gradient(135deg, var(--sunken) 0 6px, transparent 0 12px);
  }
  a {
    position: absolute;
    inset-block: 1px;
    align-content: center;
    min-width: 3px;
    border: 1px solid color-mix(in srgb, var(--tone) 55%, transparent);
    border-radius: 3px;
    overflow: hidden;
    background: var(--fill);
    color: var(--tone);
    font-weight: 560;
    line-height: 1;
    text-decoration: none;
    text-indent: 4px;
    white-space: nowrap;
  }
  .clash {
    border: 2px dashed var(--tone);
    background: color-mix(in srgb, var(--fill) 70%, transparent);
  }
  i {
    position: absolute;
    inset-block: 0;
    border-left: 2px solid var(--ink-soft);
    pointer-events: none;
  }
</style>
