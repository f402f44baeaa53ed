<script lang="ts">
  import { Route } from '@lucide/svelte';
  import type { TrainRecord } from '../../shared/model/records.ts';
  import { go } from '../app/route.svelte.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { words } from './words.ts';

  const { id, train }: Pick<TrainRecord, 'id' | 'train'> = $props();

  const obstacle = $derived.by(() => {
    if (train.cars.length === 0) return words.noCars;
    const missing = train.cars.filter(({ destination }) => !destination).length;
    return missing ? words.missing(missing) : undefined;
  });
</script>

<EmptyState icon={Route} title={words.noPlan} text={obstacle ?? words.noPlanText}>
  {#if obstacle}
    <Button look="primary" label={words.editCars} onclick={() => go({ screen: 'train', id, tab: 'cars' })} />
  {:else}
    <Button look="primary" icon={Route} label={words.planTrain} onclick={() => planner.make([[id]])} />
  {/if}
</EmptyState>
