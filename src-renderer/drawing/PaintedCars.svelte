<!-- @component Plain cars as one shape for each rail and destination. A full yard has too many for an element each. -->
<script lang="ts">
  import type { Frame } from './frame.ts';
  import type { PlacedCar } from './picture.ts';
  import type { Scene } from './scene.ts';
  import { swatchOf } from './swatches.svelte.ts';

  const { cars, frame, scene }: { cars: PlacedCar[]; frame: Frame; scene: Scene } = $props();

  const destinationOf = ({ car }: PlacedCar): string => scene.carOf(car).destination;
  const shapes = $derived(Map.groupBy(cars, (placed) => `${placed.rail}\n${destinationOf(placed)}`));

  /** On whole pixels. Filling two shapes takes far less time than drawing an edge round one. */
  function shapeOf(own: PlacedCar[], inset: number): string {
    const boxOf = ({ x, y, width, height }: PlacedCar): string => {
      const across = Math.max(1, Math.round(x + width) - Math.round(x) - 1) - 2 * inset;
      const corner = `M${Math.round(x) + inset} ${Math.round(y) + inset}`;
      return across > 0 ? `${corner}h${across}v${height - 2 * inset}h${-across}z` : '';
    };
    return own.map(boxOf).join('');
  }
</script>

<svg width={frame.width} height={frame.height} aria-hidden="true">
  {#each shapes as [key, own] (key)}
    {@const { fill } = swatchOf(destinationOf(own[0]))}
    <path d={shapeOf(own, 0)} style:fill="color-mix(in srgb, {fill} 75%, black)" />
    <path d={shapeOf(own, 1)} style:fill />
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    top: 0;
    left: 0;
    pointer-events: none;
    shape-rendering: crispEdges;
  }
</style>
