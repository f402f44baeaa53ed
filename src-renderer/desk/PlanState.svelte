<!-- @component Which plan is in force, how good it is known to be, and its notes. -->
<script lang="ts">
  import { TriangleAlert } from '@lucide/svelte';
  import { RULE_NOT_KEPT } from '../../shared/orders/instructions.ts';
  import { savingOf } from '../../shared/shift/saving.ts';
  import { say } from '../app/language.ts';
  import { words as common } from '../app/words.ts';
  import Notes from '../plan/Notes.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { showFigure } from './figures.ts';
  import { words as flatWords } from './flat/words.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const view = getView();
  const { plan } = $derived(view);

  let reading = $state(false);

  const verdict = $derived.by(() => {
    const { missed, missedAtLeast = 0, seconds, secondsAtLeast = 0, optimal } = plan?.figures ?? {};
    const time = (value: number): string => showFigure('seconds', Math.round(value));
    if (seconds && secondsAtLeast === 0) return flatWords.takesAbout(time(seconds));
    if (seconds !== undefined) return words.takes(time(seconds), optimal ? undefined : time(secondsAtLeast));
    return missed === undefined ? '' : words.misses(missed, missedAtLeast);
  });
  const saving = $derived(plan?.figures.extraMinutes === undefined ? '' : say(savingOf(plan.figures)));
</script>

{#if plan}
  {@const state = plan.stopped ? 'stopped' : plan.releasedAt ? 'released' : 'draft'}
  <Badge
    tone={({ stopped: 'bad', released: 'good', draft: 'warn' } as const)[state]}
    label="{words.revision(plan.revision ?? 1)} · {words.planStates[state]}"
  />
  {#if plan.notes.length > 0}
    {@const broken = plan.notes.some(({ broken }) => broken)}
    <Button
      small
      look={broken ? 'danger' : 'plain'}
      icon={TriangleAlert}
      label={broken ? say(RULE_NOT_KEPT) : words.notes(plan.notes.length)}
      onclick={() => (reading = true)}
    />
  {/if}
  <span class="soft" title="{verdict}. {saving}">
    <span>{verdict}</span>{#if saving}. <span>{saving}</span>{/if}
  </span>
  {#if reading}
    <Dialog title={words.notes(plan.notes.length)} width="640px" onclose={() => (reading = false)}>
      <Notes notes={plan.notes} />
      {#snippet actions()}<Button type="submit" look="primary" label={common.close} />{/snippet}
    </Dialog>
  {/if}
{/if}

<style>
  .soft {
    flex: 1 1 0;
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
</style>
