<!-- @component The yard as it stands, or as it will before any later step. -->
<script lang="ts">
  import { ChartGantt, ChevronLeft, ChevronRight } from '@lucide/svelte';
  import { type Car, formatCarId } from '../../shared/model/car.ts';
  import { nameOfEnd } from '../../shared/orders/rails.ts';
  import { isReleasedFrom } from '../../shared/rules/sidings.ts';
  import { inDeparture } from '../../shared/standing/standing.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { say, sayClock } from '../app/language.ts';
  import { steady } from '../app/reusing.ts';
  import { factsOf } from '../drawing/facts.ts';
  import type { Frame } from '../drawing/frame.ts';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import YardDrawing from '../drawing/YardDrawing.svelte';
  import Button from '../ui/Button.svelte';
  import { chosenBy } from './choosing.ts';
  import { nextCuts } from './queue.ts';
  import { noteOn } from './rail-note.ts';
  import { extentOf, placeWorked, railsOf, sceneOf, stripOf, trainsOnRails } from './scene.ts';
  import { Hours } from './timeline/hours.svelte.ts';
  import { crewLanesOf, railLanesOf } from './timeline/lanes.ts';
  import Timeline, { headOf } from './timeline/Timeline.svelte';
  import { words as timelineWords } from './timeline/words.ts';
  import { type Chosen, getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { shift, standing, shown, at, open, chosen, context } = $derived(view);

  const TIMELINE_SHARE = 0.42;
  const hours = new Hours(view);
  const mayShowTimeline = $derived(shift.plan?.work.some(({ at }) => at));
  const showsTimeline = $derived(mayShowTimeline && desk.settings.timeline !== false);
  const crewLanes = steady(() => crewLanesOf(shift, hours.from));
  // A tick is shown before the rails' hours are worked out again.
  const stored = $derived(view.dispatch.loaded ?? shift);
  const railLanes = steady(() => railLanesOf(stored, railsOf(stored), hours.from));
  const crews = $derived(crewLanes());
  const rails = $derived(railLanes());

  /** The rail over which a cut is being dragged. */
  let over = $state<string>();

  /** The train of what is picked out, or else the one being worked. */
  const place = $derived.by(() => {
    const picked = chosen?.departure
      ? inDeparture(chosen.departure)
      : chosen?.car && standing.placeOf(chosen.car);
    return picked && picked.kind !== 'rail' ? picked : placeWorked(shift, standing, shown?.step);
  });
  const cuts = $derived(at > 0 ? nextCuts(open.slice(at)) : view.nextCuts);
  const strip = $derived(stripOf(place, shift, standing, context.carOf, cuts));
  const trains = $derived(
    trainsOnRails(shift, standing, at > 0 ? (shown ?? open.at(-1))?.work.at : shift.present),
  );
  const scene = $derived(sceneOf(standing, strip, context.carOf, trains));
  const extent = $derived(extentOf(shift, scene));
  const heading = $derived.by(() => {
    const name = words.trainIn[place.kind === 'arrival' || place.kind === 'departure' ? place.kind : 'lead'](
      place.name,
    );
    const planned = strip.parts.reduce((sum, { cars }) => sum + cars.length, 0);
    return place.kind === 'departure'
      ? { title: name, hint: words.coupled(strip.present.length, planned) }
      : {
          title: `${name} (${planned})`,
          hint: planned > 0 ? words.firstOnLeft + (strip.parts[0].caption && words.railBeneath) : '',
        };
  });
  const title = $derived(
    at === 0 ? words.yardNow : shown ? words.yardBefore(shown.step.number) : words.yardAtEnd,
  );
  const departure = $derived(shift.departures.find(({ name }) => name === chosen?.departure));
  const pointed = $derived(
    pointer.carId &&
      Object.keys(shift.now.cars).findLast((car) => shift.now.cars[Number(car)].id === pointer.carId),
  );

  function isReleased(car: Car, name: string): boolean {
    const siding = car.released && shift.yard.rails.find((rail) => rail.name === name && rail.customer);
    return Boolean(siding && isReleasedFrom(siding, car, shift.yard));
  }

  function under({ target }: Event): Chosen {
    const { number, rail } =
      (target as Element).closest<HTMLElement>('[data-number], [data-rail]')?.dataset ?? {};
    return { car: Number(number) || undefined, rail };
  }

  function onclick(event: MouseEvent): void {
    const { car, rail } = under(event);
    view.chosen = car ? { car } : rail ? { rail } : undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const next = chosenBy(
      event.key,
      chosen,
      extent.rails.map(({ name }) => name),
      scene,
    );
    if (event.key === 'Escape') return (event.target as HTMLElement).blur();
    if (next) view.chosen = next;
    else if (event.key === 'Enter' && chosen)
      document.querySelector<HTMLElement>('.details .actions button')?.focus();
    else return;
    event.preventDefault();
  }

  function ondragover(event: DragEvent): void {
    over = view.dragged && under(event).rail;
    if (over) event.preventDefault();
  }

  async function ondrop(event: DragEvent): Promise<void> {
    const [cars, { rail }] = [view.dragged, under(event)];
    over = undefined;
    if (cars && rail) await view.dispatch.report({ kind: 'pin-cars', cars, rail });
  }
</script>

<svelte:window ondragend={() => (over = view.dragged = undefined)} />

{#snippet timeline(frame: Frame, width: number)}
  <Timeline {frame} {width} {hours} {crews} {rails} />
{/snippet}

<section class={['card', { ahead: at > 0 }]} aria-label={words.yardNow}>
  <header>
    <h2>{title}</h2>
    {#if open.length > 0}
      <input
        type="range"
        aria-label={words.lookAhead}
        aria-valuetext={title}
        min="0"
        max={open.length}
        bind:value={() => at, (to) => view.look(to)}
      />
      <span class="soft">{at > 0 && shown?.work.at ? sayClock(shown.work.at) : ''}</span>
      <Button small label={words.backToNow} disabled={at === 0} onclick={() => view.look(0)} />
    {/if}
    {#if mayShowTimeline}
      <div class="hours">
        {#if showsTimeline}
          <Button
            small
            iconOnly
            look="quiet"
            icon={ChevronLeft}
            label={timelineWords.earlier}
            onclick={() => hours.page(-1)}
          />
          <Button
            small
            iconOnly
            look="quiet"
            icon={ChevronRight}
            label={timelineWords.later}
            onclick={() => hours.page(1)}
          />
        {/if}
        <Button
          small
          icon={ChartGantt}
          label={timelineWords.timeline}
          aria-pressed={showsTimeline}
          onclick={() => desk.set({ timeline: !showsTimeline })}
        />
      </div>
    {/if}
  </header>
  <!-- The keys and the pointer are caught here for all cars and rails at once. -->
  <div
    role="presentation"
    {onclick}
    {onkeydown}
    {ondragover}
    {ondrop}
    ondragleave={() => (over = undefined)}
    ondragstart={(event) => view.drag(event, view.nextCuts.get(under(event).car ?? 0))}
  >
    <YardDrawing
      mode="yard"
      headings={{ above: heading }}
      move={departure ?? shown?.step}
      follow={at > 0}
      found={over ? { rail: over } : chosen}
      mayDrag={(car) => cuts.has(car) && cuts.get(car) === view.nextCuts.get(car)}
      beside={showsTimeline ? { content: timeline, share: TIMELINE_SHARE, head: headOf(crews) } : undefined}
      {extent}
      {scene}
      noteOn={(rail) => noteOn(rail, shift, trains)}
      isReleased={(car, rail) => isReleased(context.carOf(car), rail)}
    />
  </div>
  <p>
    {#if pointed}
      {@const car = context.carOf(Number(pointed))}
      <b>{formatCarId(car.id)}</b> · {factsOf(car).join(' · ')}
    {:else}
      <span class="soft">{words.drawingHint(say(nameOfEnd('hump-end', shift.yard.kind)))}</span>
    {/if}
  </p>
</section>

<style>
  section,
  section > div {
    display: flex;
    flex: 1;
    flex-direction: column;
    min-height: 0;
  }
  header {
    display: flex;
    align-items: center;
    gap: 10px;
    height: 33px;
    flex: none;
    padding: 0 8px 0 12px;
    border-bottom: 1px solid var(--line);
    border-radius: var(--radius) var(--radius) 0 0;
  }
  h2 {
    min-width: 15.5em;
  }
  .hours {
    display: flex;
    gap: 2px;
    margin-left: auto;
  }
  input {
    flex: 1;
    min-width: 0;
  }
  header span {
    min-width: 2.8em;
  }
  .ahead {
    border-color: var(--warn);
  }
  .ahead header {
    background: var(--warn-soft);
  }
  p {
    flex: none;
    padding: 2px 12px 3px;
    border-top: 1px solid var(--line);
    overflow: hidden;
    font-size: 0.86rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
