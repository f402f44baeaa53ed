<script lang="ts">
  import { CircleCheck, Route } from '@lucide/svelte';
  import type { TrainRecord } from '../../shared/model/records.ts';
  import { go } from '../app/route.svelte.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import { words } from './words.ts';

  const { record }: { record: TrainRecord } = $props();
  const { id, train } = $derived(record);

  const obstacle = $derived.by(() => {
    if (train.cars.length === 0) return words.noCars;
    const missing = train.cars.filter(({ destination }) => !destination).length;
    return missing ? words.missing(missing) : undefined;
  });
</script>

{#if record.inShift}
  <EmptyState
    icon={Route}
    title={record.unsorted ? words.unsorted : words.inShift}
    text={record.unsorted ? words.unsortedText : words.inShiftText}
  >
    <Button look="primary" label={words.openDesk} onclick={() => go({ screen: 'desk' })} />
  </EmptyState>
{:else if record.state === 'done'}
  <EmptyState icon={CircleCheck} title={words.humped} text={words.humpedText} />
{:else}
  <EmptyState icon={Route} title={words.noPlan} text={obstacle ?? words.noPlanText}>
    {#if obstacle}
      <Button
        look="primary"
        label={words.editCars}
        onclick={() => go({ screen: 'train', id, tab: 'cars' })}
      />
    {:else}
      <Button look="primary" icon={Route} label={words.planTrain} onclick={() => planner.make([[id]])} />
    {/if}
  </EmptyState>
{/if}
