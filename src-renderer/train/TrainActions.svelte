<script lang="ts">
  import { Ellipsis, Route, Send } from '@lucide/svelte';
  import type { Revision, TrainRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { exportItems } from '../app/files.ts';
  import { history } from '../app/history.svelte.ts';
  import { go, type TrainTab } from '../app/route.svelte.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Menu from '../ui/Menu.svelte';
  import { words } from './words.ts';

  /** `revision` is the one on the screen. */
  const { record, revision, tab }: { record: TrainRecord; revision?: Revision; tab: TrainTab } = $props();
  const { id, version, train, state } = $derived(record);

  /** Once cars have moved, only the rest can be planned. */
  const underWay = $derived(
    revision && (revision.done > 0 || revision.underWay || revision.stoppedBy) ? revision : undefined,
  );
  const plannable = $derived(state !== 'done' && !record.inShift && !revision?.superseded);
  const releasable = $derived(
    plannable && !revision?.releasedAt && !revision?.outOfDate && !revision?.stopped ? revision : undefined,
  );

  async function plan(): Promise<void> {
    if (!plannable || !(await planner.mayReplace(revision ? [{ name: revision.plan.name, revision }] : [])))
      return;
    const planned = underWay
      ? await planner.resume({ id: underWay.id, done: underWay.done })
      : await planner.make([revision?.trainIds ?? [id]]);
    if (planned) go({ screen: 'train', id, tab: tab === 'steps' ? tab : 'plan' });
  }

  async function remove(): Promise<void> {
    history.announce(words.deleted(train.name), await call('trains.delete', { id, version }));
    go({ screen: 'board' });
  }

  onCommands({ plan });
</script>

{#if plannable}
  <Button
    look={!revision || revision.outOfDate ? 'primary' : 'plain'}
    icon={Route}
    label={underWay ? words.planRest : revision ? words.planAgain : words.plan}
    onclick={plan}
  />
{/if}
{#if releasable}
  <Button
    look="primary"
    icon={Send}
    label={words.release}
    data-release
    onclick={() => call('plans.release', { id: releasable.id })}
  />
{/if}
<Menu
  iconOnly
  icon={Ellipsis}
  label={words.more}
  items={[
    ...exportItems('trains', [id], words.exportTrain),
    ...(revision ? exportItems('plans', [revision.id], words.exportPlan) : []),
    { label: words.delete, action: remove },
  ]}
/>
