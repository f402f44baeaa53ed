<script lang="ts">
  import type { Rail } from '../../shared/model/yard.ts';
  import { cautionsFor } from '../../shared/orders/cautions.ts';
  import { wagons } from '../../shared/orders/moves.ts';
  import { cautionsOfRail, nameOfEnd } from '../../shared/orders/rails.ts';
  import { metresOf } from '../../shared/rules/rails.ts';
  import { onRail } from '../../shared/standing/standing.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { say, sayLength } from '../app/language.ts';
  import CarLink from './CarLink.svelte';
  import Cautions from './Cautions.svelte';
  import Details from './Details.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { rail }: { rail: Rail } = $props();
  const view = getView();
  const { dispatch } = view;
  const { shift } = $derived(view);

  const { name, closed, purpose, lengthM, occupiedM = 0, destinations = [] } = $derived(rail);
  const numbers = $derived(view.standing.carsAt(onRail(name)));
  const cars = $derived(numbers.map(view.context.carOf));
</script>

{#snippet summary()}
  {say(wagons(cars.length))} · {sayLength(metresOf(cars, shift.yard) + occupiedM, 0)}{lengthM
    ? ` / ${sayLength(lengthM, 0)}`
    : ''}
{/snippet}

{#snippet standing()}
  {#each numbers as number (number)}<CarLink {number} />{:else}<p class="soft">{words.none}</p>{/each}
{/snippet}

{#snippet cautions()}
  <Cautions cautions={[...cautionsOfRail(rail, shift, desk.settings.lengthUnit), ...cautionsFor(cars)]} />
{/snippet}

<Details
  title="{words.rail} {name}"
  {summary}
  actions={[
    {
      label: closed ? words.reopen : words.close,
      run: () => dispatch.report({ kind: 'rail-closed', rail: name, closed: !closed }),
    },
    (!purpose || purpose === 'free') && {
      label: purpose ? words.useAgain : words.keepFree,
      run: () => dispatch.report({ kind: 'keep-free', rail: name, free: !purpose }),
    },
    { label: words.pinHere, run: () => (view.reporting = { kind: 'pin-destination', rail: name }) },
    ...destinations.map((destination) => ({
      label: `${words.unpin}: ${destination}`,
      run: () => dispatch.report({ kind: 'pin-destination', destination }),
    })),
    { label: words.correctWagons, run: () => (view.correcting = { rail: name }) },
  ]}
  columns={[
    { heading: words.wagonsFrom(say(nameOfEnd('far-end', shift.yard.kind))), content: standing },
    { heading: words.cautions, content: cautions },
  ]}
/>
