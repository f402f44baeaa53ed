<!-- @component A fan of rails with its cars to scale, between two trains that are not. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { CarNumber } from '../../shared/model/plan.ts';
  import { cautionsOf } from '../../shared/orders/cautions.ts';
  import { reusing, steady } from '../app/reusing.ts';
  import DrawnCar, { type Drawn } from './DrawnCar.svelte';
  import Fan, { type RailNote } from './Fan.svelte';
  import { type Frame, frameOf, MIN_LABELLED, type Mode } from './frame.ts';
  import PaintedCars from './PaintedCars.svelte';
  import { type Box, pictureOf, type PlacedCar, type PlacedRail } from './picture.ts';
  import type { Extent, Scene } from './scene.ts';
  import { swatchOf } from './swatches.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    extent: Extent;
    scene: Scene;
    mode: Mode;
    headings: Partial<Record<keyof Frame['top'], { title: string; hint: string }>>;
    /** Its cars and its rail are marked. */
    move?: { cars: CarNumber[]; rail?: string };
    /** The move's rail is kept in view. */
    follow: boolean;
    /** What to scroll to. In a whole yard it is marked too. */
    found?: { car?: CarNumber; rail?: string };
    noteOn?: (rail: PlacedRail) => RailNote;
    /** Its customer has done with it. */
    isReleased?: (car: CarNumber, rail: string) => boolean;
    mayDrag?: (car: CarNumber) => boolean;
    /** Stands on the right, row by row with the rails. It takes a `share` of the width, and `head` pixels above them. */
    beside?: { content: Snippet<[Frame, number]>; share: number; head: number };
  }

  const { extent, scene, mode, headings, move, follow, found, noteOn, isReleased, mayDrag, beside }: Props =
    $props();

  /** Among more cars than this, gliding would make every step slow. In a whole yard, the plain ones are then painted. */
  const MOST_GLIDING = 500;

  let width = $state(0);
  let height = $state(0);
  /** A painted car becomes an element while the pointer is on it. */
  let touched = $state<CarNumber>();

  const besideWidth = $derived(Math.round(width * (beside?.share ?? 0)));
  const measure = steady(() =>
    frameOf(extent, { width: width - besideWidth, height, head: beside?.head }, mode),
  );
  const frame = $derived(measure());
  const picture = $derived(pictureOf(frame, extent.rails, scene, (name) => swatchOf(name).code));
  const active = $derived(new Set(move?.cars));

  const isCrowded = $derived(picture.cars.length > MOST_GLIDING);
  const isPlain = ({ car, rail, label }: PlacedCar): boolean =>
    rail !== undefined &&
    (label?.width ?? 0) < MIN_LABELLED &&
    !isReleased?.(car, rail) &&
    cautionsOf(scene.carOf(car)).length === 0;
  const painted = $derived(new Set(mode === 'yard' && isCrowded ? picture.cars.filter(isPlain) : []));

  /** By their key in the page. A car that a move leaves alone keeps its object, and costs nothing. */
  let drawnBefore: Record<string, Drawn> = {};
  const drawn = $derived.by(() => {
    const marked = new Set([...active, found?.car, touched]);
    const all = picture.cars
      .filter((placed) => !painted.has(placed) || marked.has(placed.car))
      .map((placed): Drawn => {
        const key = mode === 'overview' ? `${placed.place} ${placed.car}` : String(placed.car);
        return reusing(drawnBefore[key], {
          key,
          placed,
          car: scene.carOf(placed.car),
          active: active.has(placed.car),
          chosen: mode === 'yard' && placed.car === found?.car,
          released: placed.rail !== undefined && isReleased?.(placed.car, placed.rail),
          draggable: mayDrag?.(placed.car),
        });
      });
    drawnBefore = Object.fromEntries(all.map((car) => [car.key, car]));
    return all;
  });
  const target = $derived(move?.rail);
  const { car: foundCar, rail: foundRail } = $derived(found ?? {});
  const measured = $derived(width > 0);

  const railBox = (name?: string): Box | undefined => picture.rails.find(({ rail }) => rail.name === name);

  function touch({ clientX, clientY, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): void {
    const { left, top } = currentTarget.getBoundingClientRect();
    const isUnder = ({ x, y, width, height }: Box): boolean =>
      clientX - left >= x && clientX - left < x + width && clientY - top >= y && clientY - top < y + height;
    touched = painted.values().find(isUnder)?.car;
  }

  function reveal(viewport: HTMLElement, box: Box | undefined): void {
    if (!box) return;
    const along = (start: number, size: number, from: number, room: number): number =>
      start < from || start + size > from + room ? start - room / 2 : from;
    viewport.scrollTo(
      along(box.x, Math.min(box.width, width / 2), viewport.scrollLeft, width),
      along(box.y, box.height, viewport.scrollTop, height),
    );
  }

  /** A single train scrolls no further than it must, so that the hump stays in sight where it can. */
  function followMove(viewport: HTMLElement): void {
    if (!follow) return;
    if (mode === 'yard') {
      if (target) untrack(() => reveal(viewport, railBox(target)));
      return;
    }
    const box = railBox(target);
    const bottom = box ? box.y + 2 * frame.railPitch : frame.height;
    viewport.scrollTo({ top: bottom - height, behavior: 'smooth' });
  }

  /** Where a car is drawn more than once, its rail is what a dispatcher looks for. */
  function showFound(viewport: HTMLElement): void {
    if (!measured || !(foundCar || foundRail)) return;
    untrack(() => {
      const boxes = picture.cars.filter(({ car }) => car === foundCar);
      reveal(viewport, boxes.find(({ rail }) => rail) ?? boxes.at(0) ?? railBox(foundRail));
    });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<div
  class={['viewport', mode]}
  style:--glide={isCrowded ? '0s' : '0.3s'}
  role="group"
  aria-label={words.drawing}
  tabindex="0"
  {@attach followMove}
  {@attach showFound}
>
  <div
    class="room"
    role="presentation"
    onpointermove={touch}
    bind:clientWidth={width}
    bind:clientHeight={height}
  >
    {#if measured}
      <Fan {frame} rails={picture.rails} {target} chosen={foundRail} {noteOn} />
      {#each ['above', 'rails', 'below'] as const as part (part)}
        {#if headings[part]}
          <p class="heading" style:top="{frame.top[part]}px" style:max-width="{frame.width}px">
            <b>{headings[part].title}</b>
            <span class="soft">{headings[part].hint}</span>
          </p>
        {/if}
      {/each}
      {#each picture.captions as { text, x, y, width }, index (index)}
        <span class="caption soft" style:translate="{x}px {y}px" style:width="{width - 3}px" title={text}>
          {text}
        </span>
      {/each}
      {#if painted.size > 0}<PaintedCars cars={[...painted]} {frame} {scene} />{/if}
      {#each drawn as car (car.key)}<DrawnCar drawn={car} />{/each}
      {@render beside?.content(frame, besideWidth)}
    {/if}
  </div>
</div>

<style>
  .viewport {
    flex: 1;
    min-height: 0;
    padding: 12px 4px 0 16px;
    overflow: auto;
    scrollbar-gutter: stable;
    outline-offset: -2px;
  }
  .room {
    position: relative;
    height: 100%;
    margin-right: 8px;
  }
  .yard {
    padding: 0 0 0 12px;
    contain: strict;
  }
  .compact {
    flex: none;
    padding: 0;
    overflow: visible;
  }
  .heading,
  .caption {
    position: absolute;
    top: 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .yard .heading {
    margin-top: 2px;
  }
  .heading span {
    margin-left: 6px;
    font-size: 0.86rem;
  }
  .caption {
    margin: 2px 1px 0;
    border-top: 1px solid var(--line-strong);
    font-size: 11px;
    line-height: 13px;
    text-align: center;
  }
</style>
