<!-- @component Missed connections and extra minutes of some days, by Shuntplan and by usual practice. -->
<script lang="ts">
  import type { Compared, Outcome } from '../../shared/model/study.ts';
  import { say } from '../app/language.ts';
  import Chart from './Chart.svelte';
  import { words } from './words.ts';

  interface Props {
    heading: string;
    rows: { name: string; compared: Compared; marked?: boolean }[];
    lines?: boolean;
  }

  const { heading, rows, lines }: Props = $props();
  const FIGURES = ['missed', 'extraMinutes'] as const;
</script>

{#snippet cells(outcome: Outcome)}
  {#if outcome.whyNot}
    <td colspan="2" class="number soft" title={say(outcome.whyNot)}>{words.noPlan}</td>
  {:else}
    {#each FIGURES as figure (figure)}<td class="number">{outcome[figure]}</td>{/each}
  {/if}
{/snippet}

<div class="outcomes">
  {#each FIGURES as figure (figure)}
    <Chart
      title={words[figure]}
      names={rows.map(({ name }) => name)}
      series={[
        { name: words.usual, values: rows.map(({ compared }) => compared.usual[figure]) },
        { name: 'Shuntplan', values: rows.map(({ compared }) => compared[figure]), strong: true },
      ]}
      {lines}
    />
  {/each}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="card" tabindex="0">
    <table aria-label={words.outcomes}>
      <thead>
        <tr>
          <th rowspan="2">{heading}</th>
          {#each ['Shuntplan', words.usual] as name (name)}<th colspan="2" class="number">{name}</th>{/each}
        </tr>
        <tr>
          {#each [...FIGURES, ...FIGURES] as figure, index (index)}<th class="number">
              {words.short[figure]}
            </th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as { name, compared, marked } (name)}
          <tr class={{ marked }}>
            <th scope="row">{name}</th>
            {@render cells(compared)}
            {@render cells(compared.usual)}
          </tr>
        {/each}
      </tbody>
    </table>
    {#each rows.filter(({ compared }) => compared.whyNot).slice(-1) as { name, compared } (name)}
      <p class="soft">{heading} {name}: {compared.whyNot && say(compared.whyNot)}</p>
    {/each}
  </div>
</div>

<style>
  .outcomes {
    display: grid;
    flex: 1;
    grid-template: 1fr 1fr / minmax(0, 3fr) minmax(0, 2fr);
    grid-auto-flow: column;
    gap: 8px;
    min-height: 388px;
  }
  .card {
    grid-row: span 2;
    overflow: auto;
  }
  thead th {
    position: static;
  }
  .marked {
    background: var(--accent-soft);
    font-weight: 620;
  }
  p {
    padding: 8px 12px;
  }
</style>
