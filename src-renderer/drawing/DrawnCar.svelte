<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import type { PlannedCar } from '../../shared/model/plan.ts';
  import { cautionsOf } from '../../shared/orders/instructions.ts';
  import { MIN_LABELLED } from './frame.ts';
  import type { Box } from './picture.ts';
  import { pointer } from './pointer.svelte.ts';
  import type { Swatch } from './swatches.ts';

  interface Props extends Box {
    car: PlannedCar;
    swatch: Swatch;
    /** It moves in the task being shown. */
    active: boolean;
  }

  const { car, swatch, active, x, y, width, height }: Props = $props();
</script>

<div
  class={{
    car: true,
    active,
    caution: cautionsOf(car).length > 0,
    pointed: pointer.carId === car.id,
    faded: pointer.destination !== undefined && pointer.destination !== car.destination,
  }}
  style:translate="{x}px {y}px"
  style:width="{Math.max(1, width - 1)}px"
  style:height="{height}px"
  style:background={swatch.fill}
  style:color={swatch.ink}
  style:font-size="{width >= 26 && height >= 28 ? 13 : 11}px"
  data-car={car.id}
  role="presentation"
  onpointerenter={() => (pointer.carId = car.id)}
  onpointerleave={() => (pointer.carId = undefined)}
>
  {#if width >= MIN_LABELLED}<b class={{ turned: width < 18 }}>{swatch.code}</b>{/if}
  {#if width >= 72}<span>{formatCarId(car.id).slice(-5)}</span>{/if}
</div>

<style>
  .car {
    position: absolute;
    top: 0;
    left: 0;
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 5px;
    border-radius: 3px;
    box-shadow: inset 0 0 0 1px rgb(0 0 0 / 0.25);
    line-height: 1;
    white-space: nowrap;
    cursor: default;
    transition:
      translate 0.45s ease-in-out,
      width 0.45s,
      height 0.45s,
      opacity 0.15s;
  }
  b {
    font-weight: 620;
  }
  .turned {
    rotate: -90deg;
    font-size: 10px;
  }
  .caution::after {
    content: '';
    position: absolute;
    top: 0;
    right: 0;
    border: 4px solid transparent;
    border-top-color: #c4161c;
    border-right-color: #c4161c;
    filter: drop-shadow(-1px 1px 0 #fff);
  }
  .active {
    z-index: 1;
    outline: 2px solid var(--ink);
  }
  .pointed {
    z-index: 2;
    outline: 3px solid var(--accent);
    outline-offset: 1px;
  }
  .faded {
    opacity: 0.18;
  }
</style>
