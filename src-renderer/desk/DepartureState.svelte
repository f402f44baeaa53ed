<script lang="ts">
  import type { ShiftDeparture } from '../../shared/model/shift.ts';
  import { words as leaving } from '../departure/words.ts';
  import Badge from '../ui/Badge.svelte';
  import { isUnfit } from './risks.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { departure }: { departure: ShiftDeparture } = $props();
  const view = getView();

  const TONES = {
    unplanned: 'plain',
    open: 'info',
    unanswered: 'warn',
    atRisk: 'bad',
    unfit: 'bad',
    empty: 'plain',
    'made-up': 'good',
    ready: 'good',
    left: 'plain',
    cancelled: 'plain',
  } as const;

  const state = $derived.by(() => {
    if (isUnfit(departure)) return 'unfit';
    if (departure.unanswered) return 'unanswered';
    if (departure.state === 'made-up' && departure.inspectedAt) return 'ready';
    if (departure.state !== 'open') return departure.state;
    if (!view.isPlanned(departure)) return 'unplanned';
    if (departure.risks.length > 0) return 'atRisk';
    return departure.cars.length > 0 ? 'open' : 'empty';
  });
</script>

<Badge tone={TONES[state]} label={state === 'ready' ? leaving.isReady : words.departureStates[state]} />
