<!-- @component How a list was understood: its columns, what it leaves open, and what is wrong with it. -->
<script lang="ts">
  import { type Field, FIELDS } from '../../shared/model/reading.ts';
  import { say } from '../app/language.ts';
  import { words as trainWords } from '../editor/words.ts';
  import Button from '../ui/Button.svelte';
  import type { FileReading } from './file-reading.svelte.ts';
  import { YardFile } from './list-file.svelte.ts';
  import Problems from './Problems.svelte';
  import Questions from './Questions.svelte';
  import { fieldWords, words } from './words.ts';

  interface Props {
    list: Pick<FileReading<object>, 'reading' | 'answer' | 'assign' | 'settleColumns'>;
    choosesColumns?: boolean;
  }

  /** Only the columns of a wagon list can be given another meaning. */
  const { list, choosesColumns = !(list instanceof YardFile) }: Props = $props();

  const SAMPLES = 2;

  const fieldNames: Record<Field, string> = $derived({ ...trainWords, ...fieldWords });
  const { columns, questions, problems, passedOver } = $derived(list.reading);
  /** The reader doubts a column that it shows as chosen, so there is nothing to change that would tell it. */
  const unsettled = $derived(
    problems.some(({ field }) => field && columns.some((column) => column.field === field)),
  );
</script>

{#if questions.length}<Questions {questions} onanswer={(answers) => list.answer(answers)} />{/if}

{#if columns.length && choosesColumns}
  <section>
    <div class="row">
      <h3>{words.columns}</h3>
      <small class="soft">{words.columnsHint}</small>
    </div>
    <div class="columns">
      {#each columns as { key, field, samples } (key)}
        <div class={['column', { read: field }]}>
          <strong title={key}>{key}</strong>
          <small class="soft">{samples.slice(0, SAMPLES).join(' · ') || '–'}</small>
          <select
            aria-label={words.column(key)}
            bind:value={() => field ?? '', (chosen) => list.assign(key, chosen || undefined)}
          >
            <option value="">{words.unread}</option>
            {#each FIELDS as option (option)}<option value={option}>{fieldNames[option]}</option>{/each}
          </select>
        </div>
      {/each}
    </div>
  </section>
{/if}

{#if unsettled}
  <div><Button label={words.useColumns} onclick={() => list.settleColumns()} /></div>
{/if}

<Problems {problems} />

{#if passedOver.length}
  <details class="soft">
    <summary>{words.passedOver(passedOver.length)}</summary>
    {#each passedOver as text (text)}<p>{say(text)}</p>{/each}
  </details>
{/if}

<style>
  .columns {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(11rem, 1fr));
    gap: 6px;
    margin-top: 6px;
  }
  .column {
    display: flex;
    flex-direction: column;
    padding: 4px 6px 6px;
    border-radius: var(--radius);
    background: var(--sunken);
  }
  .read {
    background: var(--accent-soft);
  }
  .column strong,
  .column small {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  strong {
    font-weight: 600;
  }
  .column select {
    width: 100%;
    margin-top: 2px;
  }
</style>
