<!-- @component How a list was understood: its columns, what it leaves open, and what is wrong with it. -->
<script lang="ts">
  import { type Field, FIELDS } from '../../shared/model/reading.ts';
  import { say } from '../app/language.ts';
  import { words as trainWords } from '../editor/words.ts';
  import Button from '../ui/Button.svelte';
  import type { ListFile } from './list-file.svelte.ts';
  import Problems from './Problems.svelte';
  import { fieldWords, words } from './words.ts';

  const { list }: { list: ListFile } = $props();

  const SAMPLES = 2;

  const fieldNames: Record<Field, string> = $derived({ ...trainWords, ...fieldWords });
  const { columns, questions, problems } = $derived(list.reading);
  /** The reader doubts a column that it shows as chosen, so there is nothing to change that would tell it. */
  const unsettled = $derived(
    problems.some(({ field }) => field && columns.some((column) => column.field === field)),
  );
</script>

{#if columns.length}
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

{#if questions.length}
  <div class="questions row">
    {#each questions as { key, text, choices, answer } (key)}
      <label class="row">
        {say(text)}
        <select aria-invalid={!answer} bind:value={() => answer ?? '', (chosen) => list.answer(key, chosen)}>
          {#if !answer}<option value="" disabled>{words.choose}</option>{/if}
          {#each choices as choice (choice.value)}<option value={choice.value}>
              {say(choice.text)}
            </option>{/each}
        </select>
      </label>
    {/each}
  </div>
{/if}

<Problems {problems} />

<style>
  .questions {
    column-gap: 28px;
  }
  .columns {
    display: flex;
    gap: 6px;
    margin-top: 6px;
    overflow-x: auto;
  }
  .column {
    display: flex;
    flex: none;
    flex-direction: column;
    width: 11.6rem;
    padding: 6px;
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
    margin-top: 4px;
  }
</style>
