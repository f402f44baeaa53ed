<script lang="ts">
  import type { Revision } from '../../shared/model/records.ts';
  import { tasksOf } from '../../shared/model/task.ts';
  import { startsFrom } from '../../shared/orders/instructions.ts';
  import { say } from '../app/language.ts';
  import Drawing from '../drawing/Drawing.svelte';
  import { passesOf, pulledAfter, sceneOfPass } from '../drawing/scene.ts';
  import Workbench from '../drawing/Workbench.svelte';
  import Callout from '../ui/Callout.svelte';
  import Prose from '../ui/Prose.svelte';
  import Figures from './Figures.svelte';
  import Legend from './Legend.svelte';
  import Notes from './Notes.svelte';
  import { words } from './words.ts';

  /** `found` is the wagon number to scroll to. */
  const { plan, yard, found }: Pick<Revision, 'plan' | 'yard'> & { found?: string } = $props();

  let shown = $state(0);
  const tasks = $derived(tasksOf(plan));
  const passes = $derived(passesOf(tasks));
  const pulled = $derived(pulledAfter(tasks, passes[shown]));

  function verdict(): string {
    if (!plan.optimal) return words.notProven;
    if (plan.pulls > 0) return words.provenWithPulls;
    return plan.fewestCuts ? words.provenWithCuts : words.proven;
  }
</script>

<Workbench {plan}>
  {#if passes.length > 1}
    <div class="row passes" role="radiogroup" aria-label={words.passes}>
      {#each passes.keys() as index (index)}
        <label>
          <input type="radio" name="pass" value={index} bind:group={shown} />
          {words.pass(index + 1)}
        </label>
      {/each}
      <span class="soft">{pulled.length > 0 ? words.thenPull(pulled) : words.thenCouple}</span>
    </div>
  {/if}
  <Drawing {plan} {yard} scene={sceneOfPass(plan, passes[shown])} mode="overview" {found} />

  {#snippet side()}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <section class="card padded stack" aria-label={words.summary} tabindex="0">
      <Figures {plan} />
      <Callout tone={plan.optimal ? 'good' : 'info'}>
        <b>{verdict()}</b><br /><Prose text={say(plan.why)} />
      </Callout>
      <Notes notes={plan.notes} />
      <p><Prose text={say(startsFrom(plan))} /></p>
      <Legend {plan} />
    </section>
  {/snippet}
</Workbench>

<style>
  .passes {
    gap: 4px 20px;
    padding: 8px 16px;
    border-bottom: 1px solid var(--line);
  }
  .passes span {
    margin-left: auto;
  }
  section {
    overflow: auto;
  }
</style>
