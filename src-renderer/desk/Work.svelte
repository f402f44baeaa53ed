<!-- @component The column beside the yard: what keeps the plan from being worked, the next step, and the queues. -->
<script lang="ts">
  import { Route, Undo2 } from '@lucide/svelte';
  import { staysBehind } from '../../shared/rules/rails.ts';
  import { say, sayClock } from '../app/language.ts';
  import { hrefOf } from '../app/route.svelte.ts';
  import { words as planning } from '../planning/words.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Prose from '../ui/Prose.svelte';
  import Draft from './Draft.svelte';
  import { type Queue, queueOf } from './queue.ts';
  import QueueList from './QueueList.svelte';
  import { isUnfit, otherRisksOf } from './risks.ts';
  import ShownStep from './ShownStep.svelte';
  import Closures from './time/Closures.svelte';
  import ReleaseMore from './time/ReleaseMore.svelte';
  import Unanswered from './time/Unanswered.svelte';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { dispatch } = view;
  const { shift, plan } = $derived(view);

  const queues: Queue[] = $derived(view.flat ? ['switch'] : ['hump', 'makeUp']);
  /** A single train has no departures, and is released from the head of its screen. */
  const departures = $derived(view.single ? [] : shift.departures);
  const isDraft = $derived(plan && !plan.releasedAt && !plan.stopped);
  const unfit = $derived(departures.filter(isUnfit));
  const isAsking = $derived(departures.some(({ unanswered }) => unanswered));
  const trouble = $derived(plan?.stopped ?? plan?.outOfDate);
</script>

<section class="card" aria-label={words.work}>
  {#if dispatch.run}
    <div class="part row" role="status">
      <b>{planning.planning}</b>
      <progress aria-label={planning.planning}></progress>
      <Button small label={words.stop} title={planning.stop} onclick={() => dispatch.stop()} />
    </div>
  {:else if trouble || dispatch.shortage || unfit.length > 0 || isAsking}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <div class="part trouble stack" tabindex="0">
      {#each unfit as departure (departure.name)}
        {@const car = departure.cars.find((car) => staysBehind(view.context.carOf(car)))}
        <Callout tone="bad">
          <p>
            <b>{words.train(departure.name)}:</b>
            <Prose text={otherRisksOf(departure).map(say).join(' ')} />
          </p>
          {#if car}<Button
              small
              label={words.setOut}
              onclick={() => (view.reporting = { kind: 'set-out', car })}
            />{/if}
        </Callout>
      {/each}
      {#if isAsking}<Unanswered />{/if}
      {#if trouble}
        <Callout tone={plan?.stopped && !plan.waiting ? 'bad' : 'warn'}>
          <b>{plan?.waiting ? words.waiting : plan?.stopped ? words.planStates.stopped : words.outOfDate}:</b>
          <Prose text={say(trouble)} />
        </Callout>
      {/if}
      {#if dispatch.shortage}
        <Callout tone="bad"><b>{planning.unplanned}:</b> <Prose text={say(dispatch.shortage)} /></Callout>
      {/if}
    </div>
  {/if}

  <Closures />
  <ReleaseMore />

  {#if !plan}
    <div class="none stack">
      <h2>{words.noPlan}</h2>
      {#if shift.departures.length > 0}
        <p class="soft">{view.flat ? words.noPlanFlat : words.noPlanText}</p>
        <Button
          look="primary"
          icon={Route}
          label={view.flat ? words.planMoves : words.planShift}
          disabled={Boolean(dispatch.run)}
          onclick={() => view.makePlan()}
        />
      {:else}
        <p class="soft">{words.noTimetable}</p>
        <a href={hrefOf({ screen: 'timetable' })}>{words.enterTimetable}</a>
        {#if !view.flat}<a href={hrefOf({ screen: 'board' })}>{words.sortSingly}</a>{/if}
      {/if}
    </div>
  {:else if view.single}
    <QueueList />
  {:else}
    {#if isDraft && !dispatch.run}{#key plan.revision}<Draft {plan} />{/key}{/if}
    <div class="queues" role="group" aria-label={words.queue}>
      {#each queues as queue (queue)}
        {@const due = view.open.find(({ work }) => queueOf(work) === queue)?.work.at}
        <button type="button" aria-pressed={queue === view.queue} onclick={() => view.showQueue(queue)}>
          {words.queues[queue]}
          {#if due}<span class="soft">{sayClock(due)}</span>{/if}
        </button>
      {/each}
    </div>
    <ShownStep />
    <QueueList />
  {/if}

  {#if shift.lastReport && !dispatch.run && !plan?.superseded}
    {@const { lastReport } = shift}
    <div class="last">
      <span class="soft" title={say(lastReport)}>{say(lastReport)}</span>
      <Button small icon={Undo2} label={words.takeBack} onclick={() => dispatch.takeBack(lastReport)} />
    </div>
  {/if}
</section>

<style>
  section {
    display: flex;
    flex-direction: column;
    overflow: hidden;
  }
  .part {
    flex: none;
    padding: 5px 8px 5px 12px;
    border-bottom: 1px solid var(--line);
  }
  progress {
    flex: 1;
    width: 0;
  }
  .trouble {
    flex: 0 1 auto;
    gap: 4px;
    min-height: 54px;
    max-height: 45%;
    padding: 6px;
    overflow: auto;
  }
  .none {
    flex: 1;
    align-items: center;
    justify-content: center;
    padding: 24px;
    text-align: center;
  }
  .queues {
    display: flex;
    flex: none;
    height: 33px;
    border-bottom: 1px solid var(--line);
  }
  .queues button {
    flex: 1;
    border: 0;
    background: none;
    color: var(--ink-soft);
    font-weight: 600;
    outline-offset: -2px;
    cursor: pointer;
  }
  .queues [aria-pressed='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--ink);
  }
  .queues span {
    margin-left: 4px;
    font-weight: 400;
  }
  .last {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: 8px;
    padding: 4px 8px 4px 12px;
    border-top: 1px solid var(--line);
  }
  .last span {
    overflow: hidden;
    font-size: 0.86rem;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
