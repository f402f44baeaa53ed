<!-- @component One revision, task by task. Mount it anew for another revision. -->
<script lang="ts">
  import { Check, Route, Siren, Undo2 } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { Revision } from '../../shared/model/records.ts';
  import { tasksOf } from '../../shared/model/task.ts';
  import { call } from '../app/api.ts';
  import { dialogIsOpen } from '../app/commands.svelte.ts';
  import Drawing from '../drawing/Drawing.svelte';
  import { passesOf, sceneAfter } from '../drawing/scene.ts';
  import Workbench from '../drawing/Workbench.svelte';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Controls from './Controls.svelte';
  import IncidentDialog from './IncidentDialog.svelte';
  import Instruction from './Instruction.svelte';
  import { Player } from './player.svelte.ts';
  import TaskList from './TaskList.svelte';
  import { words } from './words.ts';

  const { revision, yardId }: { revision: Revision; yardId: number } = $props();

  // A revision's plan never changes, so a tick need not draw it all again.
  const { id, plan, yard, done: doneAtFirst } = untrack(() => revision);
  const tasks = tasksOf(plan);
  const passes = passesOf(tasks);
  const player = new Player(doneAtFirst, tasks.length);
  $effect(() => () => player.pause());

  let done = $derived(revision.done);
  let reporting = $state(false);
  /** Where the ticks are going, while they are being stored. */
  let goal: number | undefined;

  const task = $derived(tasks.at(player.at));
  const beingWorked = $derived(revision.releasedAt && !revision.superseded && !revision.stoppedBy);
  const mayTick = $derived(beingWorked && !revision.stopped);

  /** A tick shows only once it is stored. */
  async function moveTicks(to: number): Promise<void> {
    if (goal !== undefined) return;
    goal = to;
    try {
      for (let from = done; from !== goal; from = to) {
        to = goal;
        await call('plans.tick', { id, from, to });
        done = to;
        player.jump(to);
      }
    } finally {
      goal = undefined;
    }
  }

  /** Only ever the next open task: ticking several takes the button. One that comes early waits its turn. */
  async function tickNext(): Promise<void> {
    if (goal !== undefined) goal = goal < done ? goal : Math.min(goal + 1, tasks.length);
    else if (mayTick && task && player.at === done) await moveTicks(done + 1);
  }

  /** A box ticks its step and those before it, or unticks it and those after it. */
  function toggle(index: number): unknown {
    if (index < done && beingWorked) return moveTicks(index);
    return index >= done && mayTick ? moveTicks(index + 1) : player.jump(index);
  }

  const KEYS: Record<string, () => unknown> = {
    ArrowLeft: () => player.jump(player.at - 1),
    ArrowRight: () => player.jump(player.at + 1),
    PageUp: () => player.jump(player.at - 10),
    PageDown: () => player.jump(player.at + 10),
    Home: () => player.jump(0),
    End: () => player.jump(player.end),
    ' ': () => player.toggle(),
    Enter: tickNext,
  };

  function onkeydown(event: KeyboardEvent): void {
    const presses = event.key === ' ' || event.key === 'Enter';
    const owners = presses ? 'input, select, button, a' : 'input, select';
    const taken = event.target instanceof Element && event.target.matches(owners);
    if (taken || !KEYS[event.key] || event.ctrlKey || event.metaKey || event.altKey || dialogIsOpen()) return;
    event.preventDefault();
    if (!(presses && event.repeat)) KEYS[event.key]();
  }
</script>

<svelte:window {onkeydown} />

<Workbench {plan}>
  <section class="stack" aria-label={words.instruction} tabindex="-1" {@attach (section) => section.focus()}>
    <div class="row">
      <Controls {player} />
      {#if !beingWorked}
        {#if !revision.superseded && !revision.releasedAt}<span class="soft">{words.releaseFirst}</span>{/if}
      {:else if player.at < done}
        <Button icon={Undo2} label={words.untick} onclick={() => moveTicks(player.at)} />
      {:else if !mayTick}
        <!-- The crew may have gone on before word reached it. -->
        {#if player.at > done && player.at < tasks.length}
          <Button
            icon={Route}
            label={words.doneAnyway(player.at)}
            onclick={() => planner.resume({ id, done: player.at })}
          />
        {/if}
      {:else if done < tasks.length}
        {@const to = Math.min(player.at + 1, tasks.length)}
        <Button
          look="primary"
          icon={Check}
          label={to === done + 1 ? words.tick : words.tickUpTo(done + 1, to)}
          onclick={() => moveTicks(to)}
        />
      {/if}
    </div>
    <Instruction {plan} {yard} {task} />
  </section>
  <Drawing {plan} {yard} scene={sceneAfter(plan, passes, player.at)} mode="steps" {task} />

  {#snippet side()}
    <div class="stack">
      <TaskList {plan} {tasks} {done} {player} ontoggle={toggle} />
      {#if !revision.superseded && (revision.releasedAt || revision.underWay) && done < tasks.length}
        <Button icon={Siren} label={words.wentWrong} onclick={() => (reporting = true)} />
      {/if}
    </div>
  {/snippet}
</Workbench>

{#if reporting}<IncidentDialog {revision} {yardId} {tasks} {done} onclose={() => (reporting = false)} />{/if}

<style>
  section {
    gap: 8px;
    padding: 12px 16px 4px;
    border-bottom: 1px solid var(--line);
  }
</style>
