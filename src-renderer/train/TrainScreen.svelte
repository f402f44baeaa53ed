<!-- @component One train: its cars, and one revision of its plan. Mount it anew for another train. -->
<script lang="ts">
  import { Columns3 } from '@lucide/svelte';
  import { railsOf } from '../../shared/model/plan.ts';
  import { RULE_NOT_KEPT } from '../../shared/orders/instructions.ts';
  import { call } from '../app/api.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { go, hrefOf, type Route, TRAIN_TABS } from '../app/route.svelte.ts';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import PrintPreview from '../paper/PrintPreview.svelte';
  import Comparison from '../plan/Comparison.svelte';
  import RailPlan from '../plan/RailPlan.svelte';
  import { words as planWords } from '../plan/words.ts';
  import TrainEditor from '../editor/TrainEditor.svelte';
  import Badge from '../ui/Badge.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Screen from '../ui/Screen.svelte';
  import RevisionNotices from './RevisionNotices.svelte';
  import StateBadge from './StateBadge.svelte';
  import StepsTab from './StepsTab.svelte';
  import TrainActions from './TrainActions.svelte';
  import Unplanned from './Unplanned.svelte';
  import { words } from './words.ts';

  const { route }: { route: Extract<Route, { screen: 'train' }> } = $props();
  const { id, tab, revision: chosenId, car } = $derived(route);

  const loaded = live(async () => {
    const chosen = chosenId;
    const record = await call('trains.get', { id });
    const revisionId = chosen ?? record.revisions.find(({ superseded }) => !superseded)?.id;
    return { record, revision: revisionId ? await call('plans.get', { id: revisionId }) : undefined };
  });

  $effect(() => {
    pointer.carId = car;
  });

  onCommands({ print: () => go({ ...route, tab: 'print' }) });
</script>

{#if loaded.error}
  <Screen title={words.train}><Callout tone="bad">{say(loaded.error)}</Callout></Screen>
{:else if loaded.value}
  {@const { record, revision } = loaded.value}
  {@const { train, revisions } = record}
  <Screen title={train.name}>
    {#snippet details()}
      <StateBadge state={record.state} inShift={record.inShift} unsorted={record.unsorted} />
      {#if revision?.breaksRules}<Badge tone="bad" label={say(RULE_NOT_KEPT)} />{/if}
      {#if revision && revision.trainIds.length > 1}<Badge
          tone="info"
          label={words.joint(revision.plan.name)}
        />{/if}
      <span class="soft">
        {words.wagons(train.cars.length)}
        {#if train.arrival}· {sayTime(train.arrival)}{/if}
      </span>
    {/snippet}

    {#snippet actions()}
      {#if revisions.length > 0}
        <select
          aria-label={words.revision}
          bind:value={
            () => (revision?.superseded ? revision.id : undefined), (old) => go({ ...route, revision: old })
          }
        >
          {#if revisions[0].superseded}<option value={undefined}>{words.noPlan}</option>{/if}
          {#each revisions as { id, number, madeAt, superseded } (id)}
            <option value={superseded ? id : undefined}>
              {words.revisionChoice(number, sayClock(madeAt))}
            </option>
          {/each}
        </select>
      {/if}
      <TrainActions {record} {revision} {tab} />
    {/snippet}

    <nav aria-label={words.views}>
      {#each TRAIN_TABS as name (name)}
        <a href={hrefOf({ ...route, tab: name })} aria-current={name === tab ? 'page' : undefined}>
          {words.tabs[name]}
        </a>
      {/each}
    </nav>

    {#if revision}<RevisionNotices
        {revision}
        {revisions}
        besideQueue={tab === 'steps'}
        currentHref={hrefOf({ ...route, revision: undefined })}
      />{/if}

    {#if tab === 'cars'}
      <TrainEditor {record} pointAt={car} />
    {:else if !revision}
      <Unplanned {record} />
    {:else}
      <!-- A rail that is renamed changes what the plan says. -->
      {#key [revision.id, ...railsOf(revision.plan)].join('\n')}
        {#if tab === 'plan'}
          <RailPlan plan={revision.plan} yard={revision.yard} found={car} />
        {:else if tab === 'compare' && (revision.outOfDate || revision.superseded)}
          <!-- The others would be planned for the train and the yard as they are now. -->
          <EmptyState icon={Columns3} title={planWords.notComparable} text={planWords.notComparableText} />
        {:else if tab === 'compare'}
          <Comparison {revision} trainId={id} />
        {:else if tab === 'steps'}
          <StepsTab {record} {revision} />
        {:else}
          <PrintPreview revisionIds={[revision.id]} />
        {/if}
      {/key}
    {/if}
  </Screen>
{/if}

<style>
  nav {
    display: flex;
    gap: 4px;
    margin-top: -8px;
    border-bottom: 1px solid var(--line);
  }
  a {
    padding: 6px 12px;
    color: var(--ink-soft);
    font-weight: 540;
    text-decoration: none;
  }
  a:hover,
  a[aria-current] {
    color: var(--ink);
  }
  a[aria-current] {
    box-shadow: 0 2px var(--accent);
  }
</style>
