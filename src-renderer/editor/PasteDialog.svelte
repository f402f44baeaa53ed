<!-- @component The preview of a list that was pasted into a train. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { Car } from '../../shared/model/car.ts';
  import { reasonAgainst } from '../grid/invalid.ts';
  import CarsPreview from '../import/CarsPreview.svelte';
  import { ListFile } from '../import/list-file.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Understanding from '../import/Understanding.svelte';
  import Callout from '../ui/Callout.svelte';
  import { filledIn } from './cars.ts';
  import { words } from './words.ts';

  interface Props {
    file: File;
    /** The row before which new cars go. */
    index: number;
    cars: Car[];
    save: (cars: Car[]) => void;
    onclose: () => void;
  }

  const { file, index, cars, save, onclose }: Props = $props();

  const list = new ListFile(untrack(() => file));
  const listed = $derived(list.trains.length === 1 ? list.trains[0].cars : []);
  const filled = $derived(listed.length ? filledIn(cars, listed) : undefined);
  let reason = $derived(list.trains.length > 1 ? words.severalTrains : undefined);

  async function take(): Promise<void> {
    reason = reasonAgainst(() => save(filled ?? [...cars.slice(0, index), ...listed, ...cars.slice(index)]));
    if (reason) return;
    const remembering = list.remember();
    onclose();
    await remembering;
  }
</script>

<PreviewDialog
  title={words.pasteTitle}
  action={(filled ? words.fillIn : words.add)(listed.length)}
  busy={list.busy}
  ready={list.isSound && listed.length > 0}
  onsubmit={take}
  {onclose}
>
  <Understanding {list} />
  {#if reason}<Callout tone="bad">{reason}</Callout>{/if}
  {#if filled}<Callout>{words.fillInText}</Callout>{/if}
  {#if listed.length}<CarsPreview cars={listed} />{/if}
</PreviewDialog>
