<!-- @component One queue, in the order of time. Only the work at hand shows its steps, unless another is unfolded. -->
<script lang="ts">
  import { ChevronDown, ChevronRight } from '@lucide/svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import type { Work } from '../../shared/model/shift.ts';
  import { nameOfWork } from '../../shared/orders/shift.ts';
  import { isDone } from '../../shared/shift/work.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import Badge from '../ui/Badge.svelte';
  import { queueOf } from './queue.ts';
  import StepRow from './StepRow.svelte';
  import Behind from './time/Behind.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { plan, shown, added } = $derived(view);

  let height = $state(0);
  const unfolded = new SvelteMap<string, boolean>();
  const queued = $derived(plan?.work.filter((work) => queueOf(work) === view.queue) ?? []);
  const retimed = $derived(new Map(plan?.change?.retimed.map(({ key, was }) => [key, was])));
  const shownNumber = $derived(shown?.step.number);

  function toggle(event: Event, work: Work): Promise<void> {
    event.preventDefault();
    return isDone(work) ? view.untick(work.steps[0]) : view.tick(work.steps.at(-1));
  }

  /** Seldom, and then far, so that the rows keep still under the pointer. */
  function follow(list: HTMLElement): void {
    const row = shownNumber && list.querySelector<HTMLElement>('[aria-current]');
    if (!row) return;
    const below = row.offsetTop - list.scrollTop;
    if (below < row.offsetHeight || below + 3 * row.offsetHeight > height)
      list.scrollTop = row.offsetTop - 2 * row.offsetHeight;
  }
</script>

<ol aria-label={words.queues[view.queue]} bind:clientHeight={height} {@attach follow}>
  {#each queued as work (work.key)}
    {@const name = say(nameOfWork(work))}
    {@const done = work.steps.filter(({ done }) => done).length}
    {@const expanded = unfolded.get(work.key) ?? work === shown?.work}
    {@const was = retimed.get(work.key)}
    {@const Chevron = expanded ? ChevronDown : ChevronRight}
    <li>
      <div class={{ soft: isDone(work), expanded }}>
        <input
          type="checkbox"
          aria-label={words.isDone(name)}
          checked={isDone(work)}
          disabled={!view.mayTick({ work, step: work.steps[work.steps.length - 1] })}
          onclick={(event) => toggle(event, work)}
        />
        <button type="button" aria-expanded={expanded} onclick={() => unfolded.set(work.key, !expanded)}>
          {#if work.at}<time title={sayTime(work.at)}>{sayClock(work.at)}</time>{/if}
          <b title={name}>{name}</b>
          <Behind {work} />
          {#if was}<s class="soft" title={words.wasAt(sayTime(was))}>{sayClock(was)}</s>{/if}
          {#if work.steps.some(({ number, done }) => !done && added.has(number))}<Badge
              tone="warn"
              label={words.isChanged}
            />{/if}
          <span class="soft">{done}/{work.steps.length}</span>
          <Chevron size={14} aria-hidden="true" />
        </button>
      </div>
      {#if expanded}
        <ol>
          {#each work.steps as step (step.number)}
            <StepRow {work} {step} current={step.number === shownNumber} added={added.has(step.number)} />
          {/each}
        </ol>
      {/if}
    </li>
  {/each}
</ol>

<style>
  ol {
    margin: 0;
    padding: 0;
    list-style: none;
  }
  ol[aria-label] {
    position: relative;
    flex: 1;
    min-height: 54px;
    overflow: auto;
  }
  li:not(:has(.expanded)) {
    content-visibility: auto;
    contain-intrinsic-size: auto 28px;
  }
  .expanded {
    position: sticky;
    z-index: 1;
    top: 0;
  }
  div {
    display: flex;
    align-items: center;
    padding-left: 12px;
    border-bottom: 1px solid var(--line);
    background: var(--page);
  }
  input {
    flex: none;
  }
  button {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 7px;
    min-width: 0;
    height: 27px;
    padding: 0 8px;
    border: 0;
    background: none;
    text-align: left;
    white-space: nowrap;
    outline-offset: -2px;
    cursor: pointer;
  }
  b {
    flex: 1;
    overflow: hidden;
    font-weight: 600;
    text-overflow: ellipsis;
  }
  s,
  span {
    font-size: 0.86rem;
  }
</style>
