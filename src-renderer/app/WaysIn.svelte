<!-- @component New trains from anywhere in the window: the file dialog, a launch, a drop, a paste, or an empty list. -->
<script lang="ts">
  import type { Train } from '../../shared/model/train.ts';
  import { dispatchOf } from '../desk/dispatch.svelte.ts';
  import { chooseFiles } from '../host/files.ts';
  import ImportDialog from '../import/ImportDialog.svelte';
  import { call } from './api.ts';
  import { dialogIsOpen, isTyping, onCommands } from './commands.svelte.ts';
  import { desk } from './desk.svelte.ts';
  import { handedOver } from './handed-over.svelte.ts';
  import { history } from './history.svelte.ts';
  import { notices } from './notices.svelte.ts';
  import { go, route } from './route.svelte.ts';
  import { words } from './words.ts';

  let importing = $state.raw<{ files: File[]; yardId: number }>();
  let dragging = $state(false);

  async function inYard(act: (yardId: number) => unknown): Promise<void> {
    if (desk.yard) await act(desk.yard.id);
    else notices.show({ text: words.yardFirst, tone: 'warn' });
  }

  function preview(files: File[]): void {
    if (files.length > 0 && !dialogIsOpen()) void inYard((yardId) => (importing = { files, yardId }));
  }

  /** A single train opens, ready to be sorted, unless it joins a shift that is being worked at the desk. */
  function show([{ cars }, other]: Train[], [id]: number[]): void {
    const shift = desk.yard && dispatchOf(desk.yard.id).shift;
    if (shift && (other || shift.departures.length > 0 || shift.yard.kind === 'flat')) return;
    const plannable = cars.length > 0 && cars.every(({ destination }) => destination);
    go(other ? { screen: 'board' } : { screen: 'train', id, tab: plannable ? 'plan' : 'cars' });
  }

  async function addEmptyTrain(yardId: number): Promise<void> {
    const added = await call('trains.add', { yardId, trains: [{ name: words.newTrain, cars: [] }] });
    history.record(words.addedTrain, added);
    go({ screen: 'train', id: added.ids[0], tab: 'cars' });
  }

  function ondragover(event: DragEvent): void {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    dragging = !dialogIsOpen();
  }

  function ondrop(event: DragEvent): void {
    if (!event.dataTransfer?.files.length) return;
    event.preventDefault();
    dragging = false;
    preview([...event.dataTransfer.files]);
  }

  function onpaste({ target, clipboardData }: ClipboardEvent): void {
    if (!['desk', 'board'].includes(route().screen) || isTyping(target) || !clipboardData) return;
    // A spreadsheet also offers a picture of the cells, so the text comes first.
    const text = clipboardData.getData('text/plain');
    preview(text.trim() ? [new File([text], `${words.pasted}.txt`)] : [...clipboardData.files]);
  }

  /** They wait for a yard to be set up, and are offered again if a dialog is in their way. */
  function takeHandedOver(): void {
    const { files } = handedOver;
    if (files.length === 0) return;
    if (!desk.yard) return notices.show({ text: words.yardFirst, tone: 'warn' });
    const text = words.waiting(files.map(({ name }) => name).join(', '));
    if (dialogIsOpen())
      return notices.show({ text, tone: 'warn', action: { label: words.preview, run: takeHandedOver } });
    handedOver.files = [];
    preview([...files]);
  }

  $effect(takeHandedOver);

  onCommands({
    import: () => inYard(async () => preview(await chooseFiles({ multiple: true }))),
    'new-train': () => inYard(addEmptyTrain),
  });
</script>

<svelte:window {ondragover} {ondrop} {onpaste} ondragleave={() => (dragging = false)} />

{#if dragging}<div>{words.dropHere}</div>{/if}
{#if importing}<ImportDialog {...importing} onstored={show} onclose={() => (importing = undefined)} />{/if}

<style>
  div {
    position: fixed;
    z-index: 20;
    inset: 12px;
    display: grid;
    place-items: center;
    border: 2px dashed var(--accent);
    border-radius: var(--radius);
    background: color-mix(in srgb, var(--accent-soft) 92%, transparent);
    font-size: 1.4rem;
    pointer-events: none;
  }
</style>
