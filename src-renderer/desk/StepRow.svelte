<!-- @component A step in its queue. The box ticks it, the rest shows the yard before it, and a cut can be dragged. -->
<script lang="ts">
  import { Pin, TriangleAlert } from '@lucide/svelte';
  import { formatCarId } from '../../shared/model/car.ts';
  import type { QueuedStep, Work } from '../../shared/model/shift.ts';
  import { instructionIn } from '../../shared/orders/moves.ts';
  import { numberOnSheet } from '../../shared/shift/sheets.ts';
  import { say } from '../app/language.ts';
  import Chip from '../drawing/Chip.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { work, step, current, added }: { work: Work; step: QueuedStep; current: boolean; added: boolean } =
    $props();
  const view = getView();

  const { text, keyCar, handling, cautions } = $derived(
    instructionIn(work, work.steps.indexOf(step), view.context),
  );
  const car = $derived(view.context.carOf(keyCar));
  const warning = $derived([...(handling ? [handling] : []), ...cautions].map(say).join('\n'));

  function toggle(event: Event): Promise<void> {
    event.preventDefault();
    return step.done ? view.untick(step) : view.tick(step);
  }
</script>

<!-- The keys of the desk walk and tick the steps, so the rows stay out of the Tab order. -->
<li
  class={{ soft: step.done, added: added && !step.done }}
  aria-current={current ? 'step' : undefined}
  data-step={step.number}
  draggable={view.maySend(step)}
  ondragstart={(event) => view.drag(event, step)}
>
  <input
    type="checkbox"
    tabindex="-1"
    aria-label={words.isDone(words.step(step.number))}
    checked={step.done}
    disabled={!view.mayTick({ work, step })}
    onclick={toggle}
  />
  <button type="button" tabindex="-1" title={say(text)} onclick={() => view.lookAt(step)}>
    <span class="number">{numberOnSheet(work, step)}</span>
    <span class={['kind', { handling }]}>
      {handling ? words.byEngine : words.moves[view.flat && step.do === 'cut' ? 'setDown' : step.do]}
    </span>
    <span class="count">{step.cars.length}×</span>
    <Chip destination={car.destination} />
    <span class="id">{formatCarId(car.id).slice(-10)}</span>
    {#if step.do === 'cut' && !step.done && car.pinnedTo === step.rail}<Pin
        size={13}
        role="img"
        aria-label={words.pinned}
      />{/if}
    {#if warning}<TriangleAlert size={14} color="var(--warn)" role="img" aria-label={warning} />{/if}
    <b title={step.do === 'hump' ? undefined : step.rail}>
      {step.do === 'hump' ? '' : `${step.do === 'cut' || step.do === 'set-out' ? '→' : '←'} ${step.rail}`}
    </b>
  </button>
</li>

<style>
  li {
    display: flex;
    align-items: center;
    height: 25px;
    padding-left: 12px;
    content-visibility: auto;
  }
  li:hover {
    background: var(--sunken);
  }
  li[aria-current] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  input {
    flex: none;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 6px;
    min-width: 0;
    height: 25px;
    padding: 0 12px 0 4px;
    border: 0;
    background: none;
    text-align: left;
    white-space: nowrap;
    cursor: pointer;
  }
  .number {
    min-width: 2.5em;
    padding: 0 3px;
    border-radius: 4px;
    font-size: 0.86rem;
    text-align: right;
  }
  .added .number {
    background: var(--warn-soft);
    color: var(--warn);
    font-weight: 650;
  }
  .kind {
    flex: none;
    min-width: 4.6em;
    font-size: 0.92rem;
  }
  .handling {
    min-width: 5.4em;
    color: var(--warn);
    font-size: 0.78rem;
    font-weight: 700;
  }
  .count {
    min-width: 1.9em;
    font-size: 0.92rem;
    text-align: right;
  }
  .id {
    flex: 1 0 auto;
  }
  b {
    min-width: 2.7em;
    overflow: hidden;
    font-size: 1.07rem;
    text-overflow: ellipsis;
  }
</style>
