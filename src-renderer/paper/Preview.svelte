<!-- @component The very PDF that is printed or saved. -->
<script lang="ts">
  import { Download, FileText, Printer } from '@lucide/svelte';
  import { type Snippet, untrack } from 'svelte';
  import type { FileData } from '../../shared/api.ts';
  import { PAPER_SIZES, type PaperSize } from '../../shared/model/settings.ts';
  import type { Language } from '../../shared/model/text.ts';
  import type { LengthUnit } from '../../shared/model/units.ts';
  import { onCommands } from '../app/commands.svelte.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { bytesOf, saveFile } from '../app/files.ts';
  import { language, say } from '../app/language.ts';
  import { seeThrough } from '../app/leaving.svelte.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { notices } from '../app/notices.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import type { Pdf } from './pdf.ts';
  import PdfPage from './PdfPage.svelte';
  import { printFile } from './print.ts';
  import PrinterChoice from './PrinterChoice.svelte';
  import { words } from './words.ts';

  interface Props {
    /** Printing and saving ask again, so that paper has the time and the status of that moment. */
    make: (format: { paper: PaperSize; language: Language; lengthUnit: LengthUnit }) => Promise<FileData>;
    /** All that the pages show, as text. They are laid out again when it changes, and not before it is known. */
    content: string | undefined;
    /** What to say in place of the pages. */
    nothingChosen?: string;
    /** The choices, above the pages or beside them. */
    above?: Snippet;
    beside?: Snippet;
  }

  const { make, content, nothingChosen, above, beside }: Props = $props();

  let paper = $derived(desk.settings.paper);
  let pdf = $state.raw<Pdf>();
  let printing = $state(false);

  const format = $derived({ paper, language: language(), lengthUnit: desk.settings.lengthUnit });
  // As text, so that equal choices in new objects do not lay the pages out again.
  const wanted = $derived(content && !nothingChosen ? JSON.stringify([content, format]) : undefined);
  const made = loaded(async () => (wanted ? untrack(() => make(format)) : undefined));
  const ready = $derived(pdf !== undefined && !nothingChosen && !made.error);

  const open = async (file: FileData): Promise<Pdf> => (await import('./pdf.ts')).Pdf.open(bytesOf(file));

  $effect(() => {
    const file = made.value;
    if (!file) return;
    let current = true;
    open(file).then(
      async (opened) => {
        if (current) pdf = opened;
        else await opened.close();
      },
      (error: unknown) => notices.fail(error),
    );
    return () => (current = false);
  });

  $effect(() => {
    const shown = pdf;
    return () => shown?.close();
  });

  async function print(): Promise<void> {
    if (!ready || printing) return;
    printing = true;
    const chosen = format;
    const sent = make(chosen).then((file) => printFile(file, chosen.paper));
    await seeThrough(sent).finally(() => (printing = false));
  }

  onCommands({ print });
</script>

<div class="preview stack">
  <div class="row">
    {@render above?.()}
    <label class="row">
      {words.paper}
      <select bind:value={paper}>
        {#each PAPER_SIZES as size (size)}<option>{size}</option>{/each}
      </select>
    </label>
    <PrinterChoice />
    <span class="status soft" role="status">
      {#if printing}{words.sending}{:else if ready && pdf}{words.pages(pdf.pages)}{/if}
    </span>
    <Button
      label={words.save}
      icon={Download}
      disabled={!ready}
      onclick={async () => saveFile(await make(format))}
    />
    <Button label={words.print} icon={Printer} look="primary" disabled={!ready} onclick={print} />
  </div>

  <div class="below">
    {@render beside?.()}
    <div class="stack shown">
      {#if nothingChosen}
        <EmptyState icon={FileText} title={words.noParts} text={nothingChosen} />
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
  </div>
</div>

<style>
  .preview {
    flex: 1;
    min-height: 0;
  }
  .below {
    display: flex;
    flex: 1;
    gap: 12px;
    min-height: 0;
  }
  .shown {
    flex: 1;
    min-width: 0;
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
