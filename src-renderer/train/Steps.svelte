<!-- @component One revision of a single train's plan, in the queue of the desk. Mount it anew for another revision. -->
<script lang="ts">
  import { Route, Siren } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Revision } from '../../shared/model/records.ts';
  import type { Shift } from '../../shared/model/shift.ts';
  import { tasksOf } from '../../shared/model/task.ts';
  import type { Dispatch } from '../desk/dispatch.svelte.ts';
  import { leaveKeysToDesk, pressAtDesk } from '../desk/keys.ts';
  import LeaveDialog from '../desk/LeaveDialog.svelte';
  import ReportDialog from '../desk/report/ReportDialog.svelte';
  import ShownStep from '../desk/ShownStep.svelte';
  import { setView, View } from '../desk/view.svelte.ts';
  import { words as deskWords } from '../desk/words.ts';
  import Work from '../desk/Work.svelte';
  import Drawing from '../drawing/Drawing.svelte';
  import { passesOf, sceneAfter } from '../drawing/scene.ts';
  import Workbench from '../drawing/Workbench.svelte';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Player from './Player.svelte';
  import { words } from './words.ts';

  const { revision, dispatch, shift }: { revision: Revision; dispatch: Dispatch; shift: Shift } = $props();

  // A revision's plan never changes, so a tick need not draw it all again.
  const { id, plan, yard } = untrack(() => revision);
  const tasks = tasksOf(plan);
  const passes = passesOf(tasks);
  const view = setView(
    new View(
      untrack(() => dispatch),
      () => shift,
      plan,
    ),
  );

  let leaving = $state(false);

  const at = $derived(tasks.length - view.open.length + view.at);
  const isWorked = $derived(revision.releasedAt && !revision.superseded && view.open.length > 0);
  const leave = (): Promise<void> => dispatch.tick(() => tasks.length, true, { despiteBreaches: true });
</script>

<svelte:window onkeydown={(event) => pressAtDesk(event, view)} onclickcapture={leaveKeysToDesk} />

<Workbench {plan}>
  <div class="row" tabindex="-1" {@attach (row) => row.focus()}>
    <Player {at} end={tasks.length} onlook={(to) => view.look(view.at + to - at)} />
    {#if isWorked && view.plan?.stopped && view.at > 0 && at < tasks.length}
      <!-- The crew may have gone on before word reached it. -->
      <Button icon={Route} label={words.doneAnyway(at)} onclick={() => planner.resume({ id, done: at })} />
    {:else if isWorked && revision.breaches && view.open.length === 1}
      <Button look="danger" label={words.leftAnyway} onclick={() => (leaving = true)} />
    {/if}
    {#if !revision.superseded}
      <Button icon={Siren} label={deskWords.report} title="R" onclick={() => (view.reporting = {})} />
    {/if}
  </div>
  <ShownStep />
  <Drawing {plan} {yard} scene={sceneAfter(plan, passes, at)} mode="steps" task={tasks.at(at)} />

  {#snippet side()}<Work />{/snippet}
</Workbench>

{#if view.reporting && !revision.superseded}
  <ReportDialog start={view.reporting} onclose={() => (view.reporting = undefined)} />
{:else if leaving && revision.breaches}
  <LeaveDialog
    name={plan.name}
    breaches={revision.breaches}
    onleave={leave}
    onclose={() => (leaving = false)}
  />
{/if}

<style>
  div {
    padding: 8px 12px;
    border-bottom: 1px solid var(--line);
    outline: none;
  }
</style>
