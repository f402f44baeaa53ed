<!-- @component The next step, or the one that is looked at, in the crew's words and with all its cautions. -->
<script lang="ts">
  import { Check, History, Shuffle } from '@lucide/svelte';
  import { instructionIn } from '../../shared/orders/moves.ts';
  import { present } from '../app/present.ts';
  import { doneBy } from '../editor/times.ts';
  import { numberOnSheet } from '../../shared/shift/sheets.ts';
  import { say } from '../app/language.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Prose from '../ui/Prose.svelte';
  import TimeDialog from './time/TimeDialog.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { shown, plan } = $derived(view);

  let askingTime = $state(false);

  const nothingShown = $derived.by(() => {
    if (view.single) return words.sorted;
    return view.at > 0 ? words.afterLastStep : view.open.length > 0 ? words.queueDone : words.allDone;
  });
</script>

<div class={['shown stack', { released: view.plan?.releasedAt }]}>
  {#if shown}
    {@const { work, step } = shown}
    {@const { text, handling, cautions } = instructionIn(work, work.steps.indexOf(step), view.context)}
    {@const first = work.steps.find(({ done }) => !done)}
    <div class="row">
      <span class="soft">
        {view.single ? `${words.moves[step.do]} ${numberOnSheet(work, step)}` : words.step(step.number)}
        {#if !view.mayTick(shown) && !plan?.stopped && !plan?.superseded}<Badge
            tone="warn"
            label={words.planStates.draft}
          />{/if}
      </span>
      {#if view.maySend(step)}
        <Button
          iconOnly
          look="quiet"
          icon={Shuffle}
          label="{words.send} (S)"
          onclick={() => view.send(step)}
        />
      {/if}
      {#if view.mayTick(shown) && !step.done}
        <Button
          iconOnly
          look="quiet"
          icon={History}
          label={words.doneEarlier}
          onclick={() => (askingTime = true)}
        />
        <Button
          look="primary"
          icon={Check}
          label={step === first ? words.tick : words.tickUpTo}
          onclick={() => view.tick(view.at > 0 ? step : undefined)}
        />
      {/if}
    </div>
    <p class="instruction" aria-live="polite" data-testid="instruction"><Prose text={say(text)} /></p>
    <div class="cautions">
      {#if handling}<p class="caution">{words.byEngine}</p>{/if}
      {#each cautions as caution (caution.en)}
        <p class="caution" data-testid="caution"><Prose text={say(caution)} /></p>
      {/each}
    </div>
  {:else}
    <p class="instruction" aria-live="polite" data-testid="instruction">
      {nothingShown}
    </p>
  {/if}
</div>

{#if askingTime && shown}
  <TimeDialog
    title={words.step(shown.step.number)}
    label={words.doneAt}
    time={present()}
    earliest={doneBy(present())}
    ontime={(time) => view.tick(shown.step, time)}
    onclose={() => (askingTime = false)}
  />
{/if}

<style>
  .shown {
    flex: none;
    gap: 3px;
    padding: 6px 8px 6px 12px;
    border-bottom: 1px solid var(--line);
  }
  /* So that the queue below keeps still while it is ticked. */
  .released {
    min-height: 116px;
  }
  .row {
    gap: 4px;
    min-height: 32px;
  }
  .row span {
    margin-right: auto;
  }
  .instruction {
    font-size: 1.15rem;
    font-weight: 620;
    line-height: 1.25;
    text-wrap: balance;
  }
  .instruction:only-child {
    margin: auto;
  }
  .cautions {
    display: flex;
    flex-wrap: wrap;
    gap: 3px;
  }
  .caution {
    padding: 1px 6px;
    border-radius: 4px;
    background: var(--warn-soft);
    color: var(--warn);
    font-size: 0.86rem;
    font-weight: 560;
  }
</style>
