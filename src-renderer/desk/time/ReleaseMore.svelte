<!-- @component How far a released plan is released, if it has later work, and the way to release that. -->
<script lang="ts">
  import { firstUnreleased, runsOut, usualHorizon } from '../../../shared/shift/horizon.ts';
  import { sayClock } from '../../app/language.ts';
  import { getView } from '../view.svelte.ts';
  import Notice from './Notice.svelte';
  import TimeDialog from './TimeDialog.svelte';
  import { words } from './words.ts';

  const view = getView();
  const { shift, plan } = $derived(view);

  const next = $derived(plan?.releasedAt && !plan.stopped && firstUnreleased(plan)?.at);
  let choosing = $state(false);
</script>

{#if next && plan?.releasedUntil}
  <Notice
    text={words.releasedUpTo(sayClock(plan.releasedUntil))}
    action={words.releaseMore}
    urgent={runsOut(shift)}
    onclick={() => (choosing = true)}
  />
  {#if choosing}
    <TimeDialog
      title={words.chooseHorizon}
      label={words.releaseUpTo}
      time={usualHorizon(shift) ?? next}
      earliest={next}
      action={words.release}
      ontime={(until) => view.release(until, true)}
      onclose={() => (choosing = false)}
    />
  {/if}
{/if}
