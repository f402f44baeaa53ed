<script lang="ts" module>
  import type { TrainState } from '../../shared/model/records.ts';
  import type { Tone } from '../ui/Callout.svelte';

  export const TONES: Record<TrainState, Tone> = {
    expected: 'plain',
    planned: 'info',
    released: 'good',
    sorting: 'warn',
    done: 'plain',
  };
</script>

<script lang="ts">
  import Badge from '../ui/Badge.svelte';
  import { words } from './words.ts';

  const { state, inShift, unsorted }: { state: TrainState; inShift?: boolean; unsorted?: boolean } = $props();
</script>

{#if unsorted}<Badge tone={TONES.sorting} label={words.unsorted} />{:else}<Badge
    tone={TONES[inShift ? 'released' : state]}
    label={inShift ? words.inShift : words.states[state]}
  />{/if}
