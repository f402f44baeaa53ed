import { type Swatch, swatchesOf } from '../../shared/model/destinations.ts';
import { blocksByStation } from '../../shared/rules/blocks.ts';
import { desk } from '../app/desk.svelte.ts';

const swatches = $derived(swatchesOf(desk.destinations, desk.yard && blocksByStation(desk.yard.yard)));

/** A destination's code and colour in the yard being worked. */
export const swatchOf = (destination: string | undefined): Swatch => swatches(destination);
