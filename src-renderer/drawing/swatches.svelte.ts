import { type Swatch, swatchesOf } from '../../shared/model/destinations.ts';
import { blocksByStation } from '../../shared/rules/blocks.ts';
import { desk } from '../app/desk.svelte.ts';

const yard = $derived(desk.yard?.yard);
const swatches = $derived(
  swatchesOf(desk.destinations, yard && blocksByStation(yard), yard?.destinationCodes),
);

/** A destination's code and colour in the yard being worked. */
export const swatchOf = (destination: string | undefined): Swatch => swatches(destination);
