<!-- @component The preview of a yard check: what a file says stands on each rail, and what it leaves open. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { RailCars } from '../../shared/model/yard.ts';
  import { StandingFile } from '../import/list-file.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Questions from '../import/Questions.svelte';
  import RailsPreview from '../import/RailsPreview.svelte';
  import Understanding from '../import/Understanding.svelte';
  import { words as importing } from '../import/words.ts';
  import Callout from '../ui/Callout.svelte';
  import { fitted } from './check.ts';
  import { words } from './words.ts';

  interface Props {
    file: File;
    /** Every rail of the yard, as it is known so far. */
    known: RailCars[];
    onaccept: (check: RailCars[]) => void;
    onclose: () => void;
  }

  const { file, known, onaccept, onclose }: Props = $props();

  const list = new StandingFile(untrack(() => file));
  const { standing } = $derived(list.reading);
  let answers = $state.raw<Record<string, string>>({});
  const { rails, questions, objection } = $derived(fitted(standing, known, answers));
  const isSettled = $derived(!objection && questions.every(({ answer }) => answer !== undefined));

  async function accept(): Promise<void> {
    await list.remember();
    onaccept(rails);
    onclose();
  }
</script>

<PreviewDialog
  title={importing.title(list.name)}
  action={words.compare}
  busy={list.busy}
  ready={list.isSound && rails.length > 0 && isSettled}
  onsubmit={accept}
  {onclose}
>
  <Understanding {list} />
  {#if standing.length > 0}
    {#if questions.length > 0}
      <Questions {questions} onanswer={(given) => (answers = { ...answers, ...given })} />
    {/if}
    {#if objection}<Callout tone="bad">{objection}</Callout>{/if}
    <RailsPreview {standing} />
  {/if}
</PreviewDialog>
