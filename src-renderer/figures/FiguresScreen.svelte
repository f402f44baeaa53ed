<!-- @component How the yard did, what a change would do, and how many rails it needs. -->
<script lang="ts">
  import { Download, Printer } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import type { YardRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { formatItems } from '../app/files.ts';
  import { language, say } from '../app/language.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { present } from '../app/present.ts';
  import { words as common } from '../app/words.ts';
  import { words as board } from '../board/words.ts';
  import Preview from '../paper/Preview.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Menu from '../ui/Menu.svelte';
  import Screen from '../ui/Screen.svelte';
  import HowItWent from './HowItWent.svelte';
  import HowManyRails from './HowManyRails.svelte';
  import { periodAt, type Span } from './period.ts';
  import PeriodPicker from './PeriodPicker.svelte';
  import WhatIf from './WhatIf.svelte';
  import { words } from './words.ts';

  const { record }: { record: YardRecord } = $props();

  const PARTS = ['review', 'whatIf', 'rails'] as const;
  const NOTICE_HOURS = [2, 4, 8];

  let part = $state<(typeof PARTS)[number]>('review');
  let span = $state<Span>('week');
  let at = $state(untrack(present));
  let printing = $state(false);
  let studiesPast = $state(false);
  let noticeHours = $state<number | undefined>(4);

  const yardId = $derived(record.id);
  const { from, until } = $derived(periodAt(at, span, record.yard));
  const reviewed = $derived({ yardId, from, until });
  const isStudy = $derived(part !== 'review');
  const studied = $derived({ yardId, period: studiesPast ? { from, until } : undefined });
  const subject = loaded(async () => (isStudy ? call('study.subject', studied) : undefined));
</script>

<Screen title={common.figures}>
  {#snippet details()}
    {#if record.yard.kind !== 'flat'}
      {#each PARTS as each (each)}
        <Button
          look="quiet"
          label={words.parts[each]}
          aria-pressed={each === part}
          onclick={() => (part = each)}
        />
      {/each}
    {/if}
  {/snippet}
  {#snippet actions()}
    {#if !isStudy}
      <Menu
        label={common.export}
        icon={Download}
        items={formatItems((format) => call('review.export', { ...reviewed, format, language: language() }))}
      />
      <Button
        icon={Printer}
        label={board.print}
        aria-pressed={printing}
        onclick={() => (printing = !printing)}
      />
    {/if}
  {/snippet}

  <div class="row">
    {#if isStudy}
      <select aria-label={words.notice} bind:value={noticeHours}>
        {#each NOTICE_HOURS as hours (hours)}<option value={hours}>{words.listsAhead(hours)}</option>{/each}
        <option value={undefined}>{words.allKnown}</option>
      </select>
      <select aria-label={words.studied} bind:value={studiesPast}>
        <option value={false}>{words.presentPlan}</option>
        <option value={true}>{words.pastPeriod}</option>
      </select>
    {/if}
    {#if !isStudy || studiesPast}<PeriodPicker bind:span bind:at period={reviewed} />{/if}
  </div>

  {#if !isStudy && printing}
    <Preview
      make={(format) => call('review.paper', { ...reviewed, ...format })}
      content={JSON.stringify(reviewed)}
    />
  {:else if !isStudy}
    <HowItWent asked={reviewed} />
  {:else if subject.error}
    <Callout tone="warn">{say(subject.error)}</Callout>
  {:else if subject.value}
    {@const Part = part === 'rails' ? HowManyRails : WhatIf}
    {#key subject.value}<Part asked={{ ...studied, noticeHours }} subject={subject.value} />{/key}
  {/if}
</Screen>
