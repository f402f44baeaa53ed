<!-- @component The preview of one train's list, for an action other than adding the train. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { Train } from '../../shared/model/train.ts';
  import Callout from '../ui/Callout.svelte';
  import CarsPreview from './CarsPreview.svelte';
  import { ListFile } from './list-file.svelte.ts';
  import PreviewDialog from './PreviewDialog.svelte';
  import Understanding from './Understanding.svelte';
  import { words } from './words.ts';

  interface Props {
    file: File;
    action: string;
    /** Why it cannot be accepted. */
    objection?: (read: Train) => string | undefined;
    /** What it throws is shown, and the dialog stays open. */
    onaccept: (read: Train) => Promise<void> | void;
    onclose: () => void;
    /** What accepting it would change. */
    children?: Snippet<[Train]>;
  }

  const { file, action, objection, onaccept, onclose, children }: Props = $props();

  const list = new ListFile(untrack(() => file));
  const train = $derived(list.trains.length === 1 ? list.trains[0] : undefined);
  const reason = $derived(list.trains.length > 1 ? words.oneTrain : train && objection?.(train));

  async function accept(): Promise<void> {
    await list.remember();
    if (train) await onaccept(train);
    onclose();
  }
</script>

<PreviewDialog
  title={words.title(list.name)}
  {action}
  busy={list.busy}
  ready={list.isSound && !!train && !reason}
  onsubmit={accept}
  {onclose}
>
  <Understanding {list} />
  {#if reason}<Callout tone="bad">{reason}</Callout>{/if}
  {#if train}
    {@render children?.(train)}
    <CarsPreview cars={train.cars} />
  {/if}
</PreviewDialog>
