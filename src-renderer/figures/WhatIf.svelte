<script lang="ts">
  import { Plus, X } from '@lucide/svelte';
  import type { Input } from '../../shared/api.ts';
  import { type Change, changeSchema, type StudySubject, type WhatIf } from '../../shared/model/study.ts';
  import { METRES_IN } from '../../shared/model/units.ts';
  import { assumedNotice } from '../../shared/study/wording.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { say } from '../app/language.ts';
  import { present } from '../app/present.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import Outcomes from './Outcomes.svelte';
  import StudyControls from './StudyControls.svelte';
  import { Study } from './studying.svelte.ts';
  import { words } from './words.ts';

  const { asked, subject }: { asked: Omit<Input<'study.whatIf'>, 'run' | 'changes'>; subject: StudySubject } =
    $props();

  const study = new Study<WhatIf>();
  const changes = $state<Change[]>([]);
  const question = $derived({ ...asked, changes: $state.snapshot(changes) });
  const unit = $derived(METRES_IN[desk.settings.lengthUnit]);

  const trainsFor = (kind: Change['kind']): StudySubject['arrivals'] =>
    kind.endsWith('arrival') ? subject.arrivals : subject.departures;
  const timeOf = (kind: Change['kind'], train: string): string =>
    trainsFor(kind).find(({ name }) => name === train)?.time ?? present();

  /** Each kind of change as it is first offered. */
  const offers = $derived.by((): Change[] => {
    const { name: rail = '', lengthM = 700 } = subject.rails.at(-1) ?? {};
    const ofTrains = (
      ['retime-arrival', 'retime-departure', 'add-arrival', 'add-departure'] as const
    ).flatMap((kind) =>
      trainsFor(kind)
        .slice(0, 1)
        .map(({ name }) => ({ kind, train: name, time: timeOf(kind, name) })),
    );
    return [
      { kind: 'close-rail', rail },
      { kind: 'shorten-rail', rail, lengthM: Math.round(lengthM / 2) },
      ...ofTrains,
      { kind: 'engines', engines: Math.max(1, (subject.engines ?? 1) - 1) },
      { kind: 'more-cars', percent: 10 },
    ];
  });
</script>

<div class="row">
  {#each changes as change, index (change)}
    {@const label = words.changes[change.kind]}
    <div class="change card row" role="group" aria-label={label}>
      {label}
      {#if 'rail' in change}
        <select aria-label={words.rail} bind:value={change.rail}>
          {#each subject.rails as { name } (name)}<option>{name}</option>{/each}
        </select>
      {/if}
      {#if 'train' in change}
        <select
          aria-label={words.train}
          bind:value={
            () => change.train, (train) => Object.assign(change, { train, time: timeOf(change.kind, train) })
          }
        >
          {#each trainsFor(change.kind) as { name } (name)}<option>{name}</option>{/each}
        </select>
        <input type="datetime-local" aria-label={words.time} bind:value={change.time} />
      {:else if change.kind === 'shorten-rail'}
        <input
          type="number"
          min="1"
          aria-label={words.length}
          bind:value={() => Math.round(change.lengthM / unit), (length) => (change.lengthM = length * unit)}
        />
        {desk.settings.lengthUnit}
      {:else if change.kind === 'engines'}
        <input type="number" min="1" aria-label={label} bind:value={change.engines} />
      {:else if change.kind === 'more-cars'}
        <input type="number" min="1" max="100" aria-label={label} bind:value={change.percent} /> %
      {/if}
      <Button
        small
        iconOnly
        look="quiet"
        icon={X}
        label={words.dropChange}
        onclick={() => changes.splice(index, 1)}
      />
    </div>
  {/each}
  <Menu
    icon={Plus}
    label={words.addChange}
    items={offers.map((offer) => ({
      label: words.changes[offer.kind],
      action: () => changes.push({ ...offer }),
    }))}
  />
  <StudyControls
    {study}
    {question}
    disabled={!changeSchema.array().min(1).safeParse(question.changes).success}
    onstart={() => study.start((run) => call('study.whatIf', { ...question, run }))}
  />
</div>
{#if study.result}
  <p class="soft">{say(assumedNotice(asked.noticeHours))}</p>
  <Outcomes
    heading={words.case}
    rows={(['original', 'changed'] as const).flatMap((key) =>
      study.result ? { name: words[key], compared: study.result[key] } : [],
    )}
  />
{:else}
  <p class="soft">{words.whatIfHint}</p>
{/if}

<style>
  .change {
    padding: 3px 4px 3px 10px;
  }
  [type='number'] {
    width: 5.5em;
  }
</style>
