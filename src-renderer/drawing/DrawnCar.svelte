<script lang="ts" module>
  import type { PlannedCar } from '../../shared/model/plan.ts';
  import type { PlacedCar } from './picture.ts';

  export interface Drawn {
    key: string;
    car: PlannedCar;
    placed: PlacedCar;
    /** It goes with the move being shown. */
    active: boolean;
    chosen: boolean;
    released?: boolean;
    draggable?: boolean;
  }
</script>

<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { cautionsOf } from '../../shared/orders/cautions.ts';
  import { MIN_LABELLED } from './frame.ts';
  import { widthOfCode } from './picture.ts';
  import { pointer } from './pointer.svelte.ts';
  import { swatchOf } from './swatches.svelte.ts';

  /** Room for a small letter. Two that have no room side by side stand one above the other. */
  const SMALL_LETTER = 6;

  const { drawn }: { drawn: Drawn } = $props();
  const { car, placed, active, chosen, released, draggable } = $derived(drawn);
  const { x, y, width, height, label } = $derived(placed);
  const swatch = $derived(swatchOf(car.destination));
  const caution = $derived(cautionsOf(car).length > 0);
  const stacked = $derived(label !== undefined && label.width < SMALL_LETTER * swatch.code.length);
</script>

<div
  class={{
    car: true,
    active,
    chosen,
    caution,
    released,
    defective: car.defective,
    shared: label && label.x < 0,
    pointed: pointer.carId === car.id,
    faded: pointer.destination !== undefined && pointer.destination !== car.destination,
  }}
  style:left="{x}px"
  style:top="{y}px"
  style:width="{Math.max(1, width - 1)}px"
  style:height="{height}px"
  style:background={swatch.fill}
  style:--fill={swatch.fill}
  style:color={swatch.ink}
  style:font-size="{width >= 26 && height >= 28 ? 13 : 11}px"
  data-car={car.id}
  data-number={placed.car}
  data-rail={placed.rail}
  role="presentation"
  {draggable}
  onpointerenter={() => (pointer.carId = car.id)}
  onpointerleave={() => (pointer.carId = undefined)}
>
  <!-- A part of a code would read as another's. -->
  {#if label && label.width >= MIN_LABELLED && !(stacked && swatch.code.length > 2)}
    <span
      class={['label', { tight: label.width < widthOfCode(swatch.code), stacked }]}
      style:left="{label.x}px"
      style:width="{label.width - 1}px"
    >
      <b>
        {#if stacked}{#each swatch.code as letter, index (index)}<span>
              {letter}
            </span>{/each}{:else}{swatch.code}{/if}
      </b>
      {#if width >= 72}{formatCarId(car.id).slice(-5)}{/if}
    </span>
  {/if}
</div>

<style>
  .car {
    position: absolute;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.25);
    line-height: 1;
    white-space: nowrap;
    cursor: default;
    user-select: none;
    transition:
      left var(--glide),
      top var(--glide),
      width var(--glide),
      height var(--glide),
      opacity 0.15s;
  }
  [draggable='true'] {
    cursor: grab;
  }
  .label {
    position: absolute;
    inset-block: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
    pointer-events: none;
  }
  b {
    font-weight: 620;
  }
  .shared {
    z-index: 1;
  }
  .shared b {
    padding: 0 1px;
    background: var(--fill);
  }
  .tight {
    font-size: 9.5px;
    letter-spacing: -0.04em;
  }
  .stacked b {
    width: 1px;
    font-size: 9px;
    line-height: 8px;
    display: flex;
    flex-direction: column;
    align-items: center;
  }
  .caution::after {
    content: '';
    position: absolute;
    z-index: 2;
    top: 0;
    right: 0;
    border: 4px solid transparent;
    border-top-color: var(--corner, #ff9d00);
    border-right-color: var(--corner, #ff9d00);
    filter: drop-shadow(-1px 1px 0 #111820);
  }
  .released {
    box-shadow:
      inset 0 0 0 1px rgb(0 0 0 / 0.25),
      0 3px var(--good);
  }
  .defective {
    --corner: #e0181f;
  }
  .active {
    z-index: 1;
    outline: 2px solid var(--ink);
  }
  .pointed,
  .chosen {
    z-index: 2;
    outline: 3px solid var(--accent);
    outline-offset: 1px;
  }
  .faded {
    opacity: 0.18;
  }
</style>
