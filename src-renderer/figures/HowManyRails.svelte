<script lang="ts">
  import type { Input } from '../../shared/api.ts';
  import type { RailStudy, StudySubject } from '../../shared/model/study.ts';
  import { assumedNotice, fewestRails } from '../../shared/study/wording.ts';
  import { call } from '../app/api.ts';
  import { say } from '../app/language.ts';
  import Outcomes from './Outcomes.svelte';
  import StudyControls from './StudyControls.svelte';
  import { Study } from './studying.svelte.ts';
  import { words } from './words.ts';

  const { asked, subject }: { asked: Omit<Input<'study.whatIf'>, 'run' | 'changes'>; subject: StudySubject } =
    $props();

  const SIZES = 10;
  const study = new Study<RailStudy>();
  const all = $derived(subject.rails.length);
  let least = $derived(Math.max(1, all - SIZES + 1));
  let most = $derived(all);
  const question = $derived({ ...asked, least, most });
</script>

<div class="row">
  <label class="row">{words.fromRails} <input type="number" min="1" max={all} bind:value={least} /></label>
  <label class="row">{words.toRails} <input type="number" min="1" max={all} bind:value={most} /></label>
  <StudyControls
    {study}
    {question}
    disabled={!Number.isInteger(least) || !Number.isInteger(most)}
    onstart={() => study.start((run) => call('study.rails', { ...question, run }))}
  />
</div>
{#if study.result}
  {@const { rows, today, fewestRails: fewest, noticeHours } = study.result}
  <p>
    {#if fewest}<b>{say(fewestRails(fewest, today.rails))}</b>{/if}
    <span class="soft">{say(assumedNotice(noticeHours))}</span>
  </p>
  <Outcomes
    heading={words.rails}
    rows={rows.map((row) => ({ name: String(row.rails), compared: row, marked: row.rails === fewest }))}
    lines
  />
{:else}
  <p class="soft">{words.railsHint}</p>
{/if}

<style>
  input {
    width: 5em;
  }
  b {
    margin-right: 8px;
    font-size: 1.15rem;
  }
</style>
