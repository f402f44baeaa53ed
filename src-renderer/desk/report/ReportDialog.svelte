<!-- @component The one place to say what happened or is decided. The last answer sends the report. -->
<script lang="ts">
  import { tick, untrack } from 'svelte';
  import { runKey } from '../../../shared/model/timetable.ts';
  import { present } from '../../app/present.ts';
  import { words as common } from '../../app/words.ts';
  import { doneBy, expectedAt } from '../../editor/times.ts';
  import { chooseFiles } from '../../host/files.ts';
  import TrainDialog from '../../import/TrainDialog.svelte';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import { getView } from '../view.svelte.ts';
  import CarFields from './CarFields.svelte';
  import { answersInWords, optionsFor } from './options.ts';
  import Picker from './Picker.svelte';
  import {
    type Answers,
    appliesTo,
    DECISIONS,
    FACTS,
    type Kind,
    nextQuestion,
    reportOf,
  } from './questions.ts';
  import TimeFields from './TimeFields.svelte';
  import { words } from './words.ts';

  const { start, onclose }: { start: Answers; onclose: () => void } = $props();
  const view = getView();
  const { shift } = $derived(view);

  let answers = $state.raw(untrack(() => start));
  let fields = $state<{ answer(): Answers | undefined }>();
  let file = $state.raw<File>();
  let pane = $state<HTMLElement>();

  const kind = $derived(answers.kind ?? FACTS[0]);
  const question = $derived(nextQuestion(kind, answers));
  const arrival = $derived(shift.arrivals.find(({ trainId }) => trainId && trainId === answers.arrival));
  const departure = $derived(shift.departures.find(({ name }) => name === answers.departure));
  const expected = $derived(
    shift.expected?.find(({ run }) => answers.expected && runKey(run) === runKey(answers.expected)),
  );
  const earliest = $derived.by(() => {
    if (kind === 'came-in') return doneBy(present());
    const due =
      arrival?.arrival ?? expected?.arrival ?? (departure?.unanswered ? undefined : departure?.departure);
    return expectedAt(due ?? shift.present ?? view.open.at(0)?.work.at ?? present());
  });

  const given = $derived(answersInWords(kind, answers, view));

  async function focusQuestion(): Promise<void> {
    await tick();
    pane?.querySelector<HTMLElement>('input, button')?.focus();
  }

  async function answer(more: Answers): Promise<void> {
    const all = { ...answers, kind, ...more };
    const next = nextQuestion(kind, all);
    if (next) {
      answers = all;
      await (next === 'list' ? chooseList() : focusQuestion());
    } else {
      const report = reportOf(kind, all, shift);
      onclose();
      await view.dispatch.report(report);
    }
  }

  async function chooseList(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
  }

  async function submit(): Promise<void> {
    const more = fields?.answer();
    if (more) await answer(more);
  }

  /** The arrow keys click too, and must stay among the kinds. */
  function choose(event: MouseEvent, chosen: Kind): void {
    answers = { kind: chosen };
    if (event.detail > 0) setTimeout(focusQuestion);
  }

  /** Enter goes on from the kind to its question. */
  function onkeydown(event: KeyboardEvent): void {
    if (event.key !== 'Enter') return;
    event.preventDefault();
    void focusQuestion();
  }

  $effect(() => {
    if (untrack(() => start.kind)) void focusQuestion();
  });
</script>

{#snippet kinds(legend: string, all: readonly Kind[])}
  <fieldset>
    <legend class="soft">{legend}</legend>
    {#each all.filter((other) => appliesTo(shift, other)) as other (other)}
      <label>
        <input
          type="radio"
          name="kind"
          checked={other === kind}
          onclick={(event) => choose(event, other)}
          {onkeydown}
        />
        {words.kinds[other]}
      </label>
    {/each}
  </fieldset>
{/snippet}

{#if file && arrival}
  <TrainDialog
    {file}
    action={words.replaceList(arrival.name)}
    onaccept={({ cars }) => void answer({ cars })}
    {onclose}
  />
{:else}
  <Dialog title={words.title} width="880px" {onclose} onsubmit={submit}>
    <div class="sides">
      <div>{@render kinds(words.facts, FACTS)}{@render kinds(words.decisions, DECISIONS)}</div>
      <div class="stack" bind:this={pane}>
        {#if given.length > 0}<h3>{given.join(' · ')}</h3>{/if}
        {#key `${kind} ${question}`}
          {#if question === 'time'}
            <TimeFields
              labels={[kind === 'came-in' ? words.cameIn : departure ? words.newDeparture : words.newArrival]}
              {earliest}
              bind:this={fields}
            />
          {:else if question === 'span'}
            <TimeFields labels={[words.from, words.until]} {earliest} bind:this={fields} />
          {:else if question === 'newCar'}
            <CarFields bind:this={fields} />
          {:else if question === 'list'}
            <Button label={words.chooseList} onclick={chooseList} />
          {:else if question}
            <Picker
              label={words.askFor[kind]?.[question] ?? words.ask[question]}
              options={optionsFor(question, kind, answers, view)}
              onanswer={answer}
            />
          {/if}
        {/key}
      </div>
    </div>
    {#snippet actions()}
      <p class="soft">{words.afterwards}</p>
      <Button label={common.cancel} onclick={onclose} />
      {#if fields}<Button type="submit" look="primary" label={words.record} />{/if}
    {/snippet}
  </Dialog>
{/if}

<style>
  .sides {
    display: grid;
    grid-template: minmax(450px, auto) / 290px minmax(0, 1fr);
    gap: 20px;
  }
  /* The kinds give the height, and a long list of answers scrolls. */
  .stack {
    contain: size;
    gap: 8px;
  }
  fieldset + fieldset {
    margin-top: 10px;
  }
  legend {
    margin-bottom: 3px;
    padding: 0;
    font-size: 0.86rem;
    font-weight: 550;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 26px;
    padding: 0 8px;
    border-radius: 4px;
    white-space: nowrap;
    cursor: pointer;
  }
  label:hover {
    background: var(--sunken);
  }
  label:has(:checked) {
    background: var(--accent-soft);
  }
  p {
    flex: 1;
    font-size: 0.9rem;
  }
</style>
