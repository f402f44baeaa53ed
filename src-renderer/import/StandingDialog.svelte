<!-- @component The preview of a yard check: what a file says stands on each rail. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import type { RailCars } from '../../shared/model/yard.ts';
  import Callout from '../ui/Callout.svelte';
  import { StandingFile } from './list-file.svelte.ts';
  import RailsPreview from './RailsPreview.svelte';
  import PreviewDialog from './PreviewDialog.svelte';
  import Understanding from './Understanding.svelte';
  import { words } from './words.ts';

  interface Props {
    file: File;
    action: string;
    /** Why it cannot be accepted. */
    objection?: (read: RailCars[]) => string | undefined;
    /** What it throws is shown, and the dialog stays open. */
    onaccept: (read: RailCars[]) => Promise<void> | void;
    onclose: () => void;
    /** What accepting it would change. */
    children?: Snippet<[RailCars[]]>;
  }

  const { file, action, objection, onaccept, onclose, children }: Props = $props();

  const list = new StandingFile(untrack(() => file));
  const { standing } = $derived(list.reading);
  const reason = $derived(standing.length > 0 ? objection?.(standing) : undefined);

  async function accept(): Promise<void> {
    await list.remember();
    await onaccept(standing);
    onclose();
  }
</script>

<PreviewDialog
  title={words.title(list.name)}
  {action}
  busy={list.busy}
  ready={list.isSound && standing.length > 0 && !reason}
  onsubmit={accept}
  {onclose}
>
  <Understanding {list} />
  {#if reason}<Callout tone="bad">{reason}</Callout>{/if}
  {#if standing.length}
    {@render children?.(standing)}
    <RailsPreview {standing} />
  {/if}
</PreviewDialog>
