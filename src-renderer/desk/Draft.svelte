<!-- @component A plan that waits for its release: what it costs, what it changes, and which sheets it takes. -->
<script lang="ts">
  import type { ShiftPlan } from '../../shared/model/shift.ts';
  import type { Time } from '../../shared/model/time.ts';
  import { nameOfSheet } from '../../shared/orders/shift.ts';
  import { sheetsToRelease, usualHorizon } from '../../shared/shift/horizon.ts';
  import { say, sayClock } from '../app/language.ts';
  import { words as board } from '../board/words.ts';
  import Button from '../ui/Button.svelte';
  import Prose from '../ui/Prose.svelte';
  import { figuresOf, showFigure } from './figures.ts';
  import TimeDialog from './time/TimeDialog.svelte';
  import { words as timeWords } from './time/words.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { plan }: { plan: ShiftPlan } = $props();
  const view = getView();

  const { change } = $derived(plan);
  const since = $derived(change ?? plan.since);
  let chosen = $state<Time>();
  let choosing = $state(false);
  const until = $derived(chosen ?? usualHorizon(view.shift));
  const sheets = $derived(sheetsToRelease(view.shift, until));
  const withdrawn = $derived(
    change?.withdrawn.flatMap(({ steps }) => steps.map(({ number }) => number)) ?? [],
  );
</script>

<section class="stack" aria-label={words.planStates.draft}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="what stack" tabindex="0">
    <header>
      <h2>
        {#each since?.causes ?? [] as cause, index (index)}<p><Prose text={say(cause)} /></p>{:else}
          {change ? words.plannedAgain : words.firstDraft}
        {/each}
      </h2>
      {#if until}
        <Button
          small
          label={timeWords.upTo(sayClock(until))}
          title={timeWords.chooseHorizon}
          onclick={() => (choosing = true)}
        />
      {/if}
    </header>
    <dl>
      {#each figuresOf(plan.figures, since?.before) as { name, value, more } (name)}
        <div>
          <dt class="soft">{words.figures[name]}</dt>
          <dd data-testid={name}>
            {showFigure(name, value)}
            {#if more}
              <small data-tone={more < 0 ? 'good' : name === 'missed' ? 'bad' : 'plain'}>
                {more > 0 ? '+' : '−'}{showFigure(name, Math.abs(more))}
              </small>
            {/if}
          </dd>
        </div>
      {/each}
    </dl>
    {#if change}
      <p title={withdrawn.join(', ')}>
        {withdrawn.length + change.added.length > 0
          ? words.changed(withdrawn.length, change.added.length)
          : words.sameSteps}
        {#if change.reworded.length > 0}{words.reworded(change.reworded.length)}{/if}
        {#if change.retimed.length > 0}{words.retimed(change.retimed.length)}{/if}
      </p>
      {#if sheets.length > 0}
        <ul aria-label={words.printAgain}>
          {#each sheets as sheet, index (index)}<li>{say(nameOfSheet(sheet, view.shift))}</li>{/each}
        </ul>
      {/if}
    {/if}
  </div>
  <div class="row">
    {#if sheets.length > 0}
      <Button
        look="primary"
        label={words.releaseAndPrint(sheets.length)}
        onclick={() => view.release(until, true)}
        title="P"
        data-release
      />
      <Button label={board.release} onclick={() => view.release(until, false)} />
    {:else}
      <Button
        look="primary"
        label={board.release}
        onclick={() => view.release(until, false)}
        title="P"
        data-release
      />
      <span class="soft">{words.nothingToPrint}</span>
    {/if}
  </div>
</section>

{#if choosing && until}
  <TimeDialog
    title={timeWords.chooseHorizon}
    label={timeWords.releaseUpTo}
    time={until}
    earliest={plan.releasedUntil ?? view.open.at(0)?.work.at ?? until}
    action={timeWords.choose}
    ontime={(time) => (chosen = time)}
    onclose={() => (choosing = false)}
  />
{/if}

<style>
  section {
    gap: 6px;
    min-height: 104px;
    padding: 6px 12px 8px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--warn-soft) 55%, var(--surface));
  }
  header {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: start;
    gap: 8px;
  }
  .what {
    gap: 4px;
    overflow: auto;
  }
  dl {
    display: flex;
    justify-content: space-between;
    gap: 10px;
    margin: 0;
  }
  dt,
  ul,
  .what > p {
    font-size: 0.86rem;
  }
  dd {
    margin: 0;
    font-size: 1.3rem;
    font-weight: 620;
    line-height: 1.15;
    white-space: nowrap;
  }
  small {
    color: var(--tone);
    font-size: 0.92rem;
  }
  ul {
    margin: -4px 0 0;
    padding: 0;
    color: var(--ink-soft);
  }
  li {
    display: inline;
  }
  li + li::before {
    content: ' · ';
  }
</style>
