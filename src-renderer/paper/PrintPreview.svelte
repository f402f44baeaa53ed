<!-- @component The work orders of some revisions, as the very PDF that is printed or saved. -->
<script lang="ts">
  import { Download, FileText, Printer } from '@lucide/svelte';
  import { type FileData, PAPER_PARTS } from '../../shared/api.ts';
  import { PAPER_SIZES } from '../../shared/model/settings.ts';
  import { call } from '../app/api.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { bytesOf, saveFile } from '../app/files.ts';
  import { language, say } from '../app/language.ts';
  import { live, loaded } from '../app/live.svelte.ts';
  import { notices } from '../app/notices.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import type { Pdf } from './pdf.ts';
  import PdfPage from './PdfPage.svelte';
  import { printPdf } from './print.ts';
  import { words } from './words.ts';

  const { revisionIds }: { revisionIds: number[] } = $props();

  let parts = $state([...PAPER_PARTS]);
  let paper = $derived(desk.settings.paper);
  let pdf = $state.raw<Pdf>();
  let printing = $state.raw<AbortController>();
  let progress = $state<string>();

  // As text, so that equal choices in new objects do not lay the pages out again.
  const request = $derived(
    JSON.stringify({ revisionIds, parts, paper, language: language(), lengthUnit: desk.settings.lengthUnit }),
  );

  /** Printing and saving ask again, so that paper has the time and the status of that moment. */
  const make = (): Promise<FileData> => call('paper.make', JSON.parse(request));

  const open = async (file: FileData): Promise<Pdf> => (await import('./pdf.ts')).Pdf.open(bytesOf(file));

  const nothingChosen = $derived(parts.length === 0);
  const revisions = live(() => Promise.all(revisionIds.map((id) => call('plans.get', { id }))));
  /** All of them that paper shows. Most changes leave it as it is, and the pages then stay too. */
  const printed = $derived(
    JSON.stringify(revisions.error ?? revisions.value?.map((revision) => ({ ...revision, done: 0 }))),
  );
  const made = loaded(async () => (printed && !nothingChosen ? make() : undefined));
  const ready = $derived(pdf !== undefined && !nothingChosen && !made.error);

  $effect(() => {
    const file = made.value;
    if (!file) return;
    let wanted = true;
    open(file).then(
      async (opened) => {
        if (wanted) pdf = opened;
        else await opened.close();
      },
      (error: unknown) => notices.fail(error),
    );
    return () => (wanted = false);
  });

  $effect(() => {
    const shown = pdf;
    return () => shown?.close();
  });

  async function print(): Promise<void> {
    if (!ready || printing) return;
    printing = new AbortController();
    const { signal } = printing;
    progress = words.making;
    let fresh: Pdf | undefined;
    try {
      fresh = await open(await make());
      const { pages } = fresh;
      await printPdf(fresh, signal, (page) => (progress = words.preparing(page, pages)));
    } finally {
      printing = progress = undefined;
      await fresh?.close();
    }
  }

  onCommands({ print });
  $effect(() => () => printing?.abort());
</script>

<div class="preview stack">
  <div class="row">
    <fieldset class="row" aria-label={words.parts}>
      {#each PAPER_PARTS as part (part)}
        <label class="row"><input type="checkbox" value={part} bind:group={parts} />{words[part]}</label>
      {/each}
    </fieldset>
    <label class="row">
      {words.paper}
      <select bind:value={paper}>
        {#each PAPER_SIZES as size (size)}<option>{size}</option>{/each}
      </select>
    </label>
    <span class="status soft" role="status">
      {#if progress}{progress}{:else if ready && pdf}{words.pages(pdf.pages)}{/if}
    </span>
    {#if printing}<Button label={words.cancel} onclick={() => printing?.abort()} />{/if}
    <Button
      label={words.save}
      icon={Download}
      disabled={!ready}
      onclick={async () => saveFile(await make())}
    />
    <Button label={words.print} icon={Printer} look="primary" disabled={!ready} onclick={print} />
  </div>

  {#if nothingChosen}
    <EmptyState icon={FileText} title={words.noParts} text={words.chooseParts} />
  {:else if made.error}
    <Callout tone="bad">{say(made.error)}</Callout>
  {:else}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
    <section class="pages card" aria-label={words.workOrder} tabindex="0">
      {#if pdf}
        {#each { length: pdf.pages }, index (index)}
          {#key pdf}<PdfPage {pdf} number={index + 1} />{/key}
        {/each}
      {:else}
        <p class="soft">{words.making}</p>
      {/if}
    </section>
  {/if}
</div>

<style>
  .preview {
    flex: 1;
    min-height: 0;
  }
  fieldset {
    gap: 16px;
    margin-right: 16px;
  }
  .status {
    margin: 0 8px 0 auto;
  }
  .pages {
    display: flex;
    flex: 1 1 0;
    flex-wrap: wrap;
    align-content: start;
    justify-content: safe center;
    gap: 16px;
    min-height: 240px;
    padding: 16px;
    overflow: auto;
    background: var(--sunken);
  }
</style>
