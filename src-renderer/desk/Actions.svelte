<script lang="ts">
  import { Ellipsis, FileUp, Printer, Route, Siren } from '@lucide/svelte';
  import { sheetsUntil, usualHorizon } from '../../shared/shift/horizon.ts';
  import { onCommands, runCommand } from '../app/commands.svelte.ts';
  import { exportItems } from '../app/files.ts';
  import { words as train } from '../train/words.ts';
  import { go } from '../app/route.svelte.ts';
  import { words as common } from '../app/words.ts';
  import { words as board } from '../board/words.ts';
  import { standingExports } from '../departure/exports.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import HandoverDialog from '../past/HandoverDialog.svelte';
  import { words as past } from '../past/words.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { shift, plan } = $derived(view);

  let handingOver = $state(false);

  /** The preview offers every sheet. These are ticked at first. */
  function print(): void {
    const orders = sheetsUntil(shift, plan?.releasedAt ? plan.releasedUntil : usualHorizon(shift));
    go({ screen: 'sheets', sheets: orders.length > 0 ? orders : [{ kind: 'handover' }] });
  }

  const more = $derived([
    { label: words.correctWagons, action: () => (view.correcting = {}) },
    { label: common.newTrain, action: () => runCommand('new-train') },
    ...(plan ? [{ label: words.planAfresh, action: () => view.makePlan(true) }] : []),
    ...standingExports(view.dispatch.yardId),
    { label: past.handOver, action: () => (handingOver = true) },
    ...(plan?.id ? exportItems('plans', [plan.id], train.exportPlan) : []),
  ]);

  onCommands({ plan: () => view.makePlan(), print });
</script>

<Button icon={FileUp} label={board.import} onclick={() => runCommand('import')} />
<Button icon={Printer} label={board.print} onclick={print} />
{#if plan}
  <Button
    icon={Route}
    label={words.planRest}
    disabled={Boolean(view.dispatch.run)}
    onclick={() => view.makePlan()}
  />
{/if}
<Button icon={Siren} label={words.report} title="R" onclick={() => (view.reporting = {})} />
<Menu iconOnly icon={Ellipsis} label={words.more} items={more} />
{#if handingOver}<HandoverDialog yardId={view.dispatch.yardId} onclose={() => (handingOver = false)} />{/if}
