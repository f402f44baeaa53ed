<!-- @component The trade: the same job on one rail fewer and one more, side by side. -->
<script lang="ts">
  import { getAbortSignal } from 'svelte';
  import type { Revision } from '../../shared/model/records.ts';
  import { tasksOf } from '../../shared/model/task.ts';
  import type { Outcome } from '../../shared/planner/request.ts';
  import { say } from '../app/language.ts';
  import { go } from '../app/route.svelte.ts';
  import Drawing from '../drawing/Drawing.svelte';
  import { passesOf, sceneOfPass } from '../drawing/scene.ts';
  import { compare, planner } from '../planning/planner.svelte.ts';
  import { textOf } from '../app/notices.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Prose from '../ui/Prose.svelte';
  import Figures from './Figures.svelte';
  import Notes from './Notes.svelte';
  import { gainsNothing, humpedAgain, tellingNotes } from './trade.ts';
  import { words } from './words.ts';

  const { revision, trainId }: { revision: Revision; trainId: number } = $props();

  // Held apart, so that a tick or a release does not start the search again.
  const id = $derived(revision.id);
  const others = $derived(compare(id, getAbortSignal()));
  const own: { rails: number; outcome: Outcome } = $derived({
    rails: revision.plan.railsUsed,
    outcome: { plan: revision.plan },
  });

  const adoptable = $derived(revision.done === 0 && !revision.underWay);

  async function adopt(rails: number): Promise<void> {
    if (!(await planner.mayReplace([{ name: revision.plan.name, revision }]))) return;
    if (await planner.make([revision.trainIds], rails)) go({ screen: 'train', id: trainId, tab: 'plan' });
  }
</script>

{#await others}
  <Callout>{words.comparing}</Callout>
{:then others}
  {@const columns = [own, ...others].sort((a, b) => a.rails - b.rails)}
  {@const plans = columns.flatMap(({ outcome }) => outcome.plan ?? [])}
  <div class="columns">
    {#each columns as column (column.rails)}
      {@const { plan, shortage } = column.outcome}
      {@const pointless = plan && column.rails > own.rails && gainsNothing(plan, revision.plan)}
      <section class="card padded stack" aria-label={words.onRails(column.rails)}>
        <div class="row">
          <h2>{words.onRails(column.rails)}</h2>
          {#if column === own}
            <Badge tone="info" label={words.thisPlan} />
          {:else if plan && !pointless && adoptable}
            <Button label={words.adopt} onclick={() => adopt(column.rails)} />
          {/if}
        </div>
        {#if pointless}
          <Callout>{words.noGain}</Callout>
        {:else if plan}
          <Figures {plan} against={revision.plan} />
          <Drawing
            {plan}
            yard={revision.yard}
            scene={sceneOfPass(plan, passesOf(tasksOf(plan))[0])}
            mode="compact"
          />
          {#if plan.pulls > 0}<p class="soft">{words.humpedAgain(humpedAgain(plan))}</p>{/if}
          <Notes notes={tellingNotes(plan, plans)} />
        {:else}
          <Callout tone="warn"><Prose text={say(shortage.text)} /></Callout>
        {/if}
      </section>
    {/each}
  </div>
{:catch error}
  <Callout tone="warn">{say(textOf(error))}</Callout>
{/await}

<style>
  .columns {
    display: grid;
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
    gap: 12px;
  }
  .row {
    justify-content: space-between;
    min-height: 32px;
  }
</style>
