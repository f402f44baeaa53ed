<!-- @component Which train holds which rail when. -->
<script lang="ts">
  import { byName } from '../../shared/model/text.ts';
  import { type Time } from '../../shared/model/time.ts';
  import type { Rail, Yard } from '../../shared/model/yard.ts';
  import { sayClock, sayLength, sayMark, sayTime } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { TONES } from '../train/StateBadge.svelte';
  import { barsOf } from './bars.ts';
  import { type Booking, holdsRails } from './shift.ts';
  import { timelineOf } from './timeline.ts';
  import { words } from './words.ts';

  /** Until there is a plan, the axis covers `arrivals`. */
  const { yard, bookings, arrivals }: { yard: Yard; bookings: Booking[]; arrivals: Time[] } = $props();

  const now = $derived(present());

  const rails = $derived(yard.rails.toSorted((a, b) => byName(a.name, b.name)));
  const drawn = $derived(bookings.filter((booking) => booking.revision.hold || holdsRails(booking)));
  const bars = $derived(barsOf(rails, drawn));
  const timeline = $derived.by(() => {
    const holds = drawn.flatMap(({ revision }) => revision.hold ?? []);
    return timelineOf(holds.length > 0 ? holds : arrivals.map((from) => ({ from, until: from })), now, yard);
  });
  const nowAt = $derived(timeline.percent(now));

  const noteOn = ({ closed, occupiedM }: Rail): string =>
    closed ? words.closed : occupiedM ? words.occupied(sayLength(occupiedM, 0)) : '';

  function describe({ name, revision: { hold } }: Booking, clashes: Booking[]): string {
    const when = hold ? `${sayTime(hold.from)} – ${sayClock(hold.until)}` : words.allTheTime;
    return [
      `${name}: ${when}`,
      ...(clashes.length ? [words.clashWith(clashes.map(({ name }) => name))] : []),
    ].join('\n');
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<section
  class="card"
  aria-label={words.chart}
  tabindex="0"
  style:--marks={timeline.marks.length}
  style:--notes={rails.some(noteOn) ? '92px' : '0px'}
>
  <div class="head">
    <h2>{words.chart} <small class="soft">{words.chartHint}</small></h2>
    <div class="axis soft">
      {#each timeline.marks as mark (mark)}
        <span>{sayMark(mark)}</span>
      {/each}
    </div>
  </div>
  {#each rails as rail, index (rail.name)}
    <div class="rail">
      <b title={rail.name}>{rail.name}</b>
      <span class="note soft">{noteOn(rail)}</span>
      <div class={['lane', { closed: rail.closed }]}>
        {#if nowAt >= 0 && nowAt < 100}<i style:left="{nowAt}%"></i>{/if}
        {#each bars[index] as { booking, clashes, onClosedRail, span } (booking.revision.id)}
          {@const { hold } = booking.revision}
          <!-- The table beside the chart has the same links for the keyboard. -->
          <a
            href={hrefOf({ screen: 'train', id: booking.rows[0].id, tab: 'plan' })}
            tabindex="-1"
            class={{
              clash: clashes.length > 0,
              later: drawn.indexOf(booking) > drawn.indexOf(clashes[0] ?? booking),
            }}
            data-tone={clashes.length > 0 || onClosedRail ? 'bad' : TONES[booking.rows[0].state]}
            style:--span={span}
            style:left="{hold ? timeline.percent(hold.from) : 0}%"
            style:right="{hold ? 100 - timeline.percent(hold.until) : 0}%"
            title={describe(booking, clashes)}
          >
            <span>{booking.name}</span>
          </a>
        {/each}
      </div>
    </div>
  {/each}
</section>

<style>
  section {
    --names: 40px;
    display: flex;
    flex-direction: column;
    padding: 0 12px 10px;
    overflow: auto;
  }
  .head {
    position: sticky;
    z-index: 3;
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
    margin: 6px 0 0 calc(var(--names) + var(--notes));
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
    grid-template-columns: var(--names) var(--notes) 1fr;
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
    background: linear-gradient(to right, var(--line) 1px, transparent 0) 0 / calc(100% / var(--marks));
  }
  .note {
    align-self: center;
    white-space: nowrap;
  }
  .closed {
    background: repeating-linear-gradient(135deg, var(--sunken) 0 6px, transparent 0 12px);
  }
  a {
    position: absolute;
    z-index: 1;
    top: 1px;
    display: flex;
    align-items: center;
    justify-content: center;
    height: calc(var(--span) * (100% + 1px) - 3px);
    container-type: size;
    min-width: 3px;
    border: 1px solid color-mix(in srgb, var(--tone) 55%, transparent);
    border-radius: 3px;
    overflow: hidden;
    background: var(--fill);
    color: var(--tone);
    font-weight: 560;
    line-height: 1;
    text-decoration: none;
    white-space: nowrap;
  }
  /* A number that is merely cut off would read as another train's. */
  a span {
    max-inline-size: 100%;
    overflow: hidden;
    text-overflow: ellipsis;
  }
  @container (max-width: 52px) and (min-height: 50px) {
    a span {
      writing-mode: sideways-lr;
    }
  }
  /* Bars that lie over each other have their names in opposite corners. */
  .clash {
    align-items: start;
    justify-content: start;
    padding: 1px 2px;
    border: 2px dashed var(--tone);
    background: color-mix(in srgb, var(--tone) 9%, transparent);
  }
  .later {
    align-items: end;
    justify-content: end;
  }
  i {
    position: absolute;
    z-index: 2;
    inset-block: -1px 0;
    border-left: 1px solid var(--ink-soft);
    pointer-events: none;
  }
</style>
