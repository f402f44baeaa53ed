<!-- @component The brake percentage that a train has, beside what it needs. -->
<script lang="ts">
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import { words } from './words.ts';

  const { departure }: { departure: ShiftDeparture } = $props();

  const { brakePercent, minBrakePercent, cars } = $derived(departure);
  const present = $derived(cars.length > 0 ? String(brakePercent ?? '?') : '–');
  const isShort = $derived(brakePercent !== undefined && brakePercent < (minBrakePercent ?? 0));
</script>

<span title={words.brakeSummary(present, minBrakePercent)}>
  <span class={{ isShort }}>{present}</span>{#if minBrakePercent}<span class="soft">
      &nbsp;/ {minBrakePercent}
    </span>{/if}
</span>

<style>
  .isShort {
    color: var(--bad);
    font-weight: 650;
  }
</style>
