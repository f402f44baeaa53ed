<!-- @component A plan that waits for its release: what it costs, what it changes, and which sheets it takes. -->
<script lang="ts">
  import type { ShiftPlan } from '../../shared/model/shift.ts';
  import { nameOfSheet } from '../../shared/orders/shift.ts';
  import { sheetsOf } from '../../shared/shift/sheets.ts';
  import { say } from '../app/language.ts';
  import { go } from '../app/route.svelte.ts';
  import { words as board } from '../board/words.ts';
  import Button from '../ui/Button.svelte';
  import Prose from '../ui/Prose.svelte';
  import { figuresOf, showFigure } from './figures.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { plan }: { plan: ShiftPlan } = $props();
  const view = getView();

  const { change } = $derived(plan);
  const sheets = $derived(change?.sheets ?? sheetsOf(view.shift));
  const withdrawn = $derived(
    change?.withdrawn.flatMap(({ steps }) => steps.map(({ number }) => number)) ?? [],
  );

  async function release(toPrint: typeof sheets): Promise<void> {
    if (plan.revision) await view.dispatch.release(plan.revision);
    if (toPrint.length > 0) go({ screen: 'sheets', sheets: toPrint });
  }
</script>

<section class="stack" aria-label={words.planStates.draft}>
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="what stack" tabindex="0">
    <h2>
      {#each change?.causes ?? [] as cause, index (index)}<p><Prose text={say(cause)} /></p>{:else}
        {change ? words.plannedAgain : words.firstDraft}
      {/each}
    </h2>
    <dl>
      {#each figuresOf(plan.figures, change?.before) as { name, value, more } (name)}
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
        onclick={() => release(sheets)}
        title="P"
        data-release
      />
      <Button label={board.release} onclick={() => release([])} />
    {:else}
      <Button look="primary" label={board.release} onclick={() => release([])} title="P" data-release />
      <span class="soft">{words.nothingToPrint}</span>
    {/if}
  </div>
</section>

<style>
  section {
    gap: 6px;
    min-height: 104px;
    padding: 6px 12px 8px;
    border-bottom: 1px solid var(--line);
    background: color-mix(in srgb, var(--warn-soft) 55%, var(--surface));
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
