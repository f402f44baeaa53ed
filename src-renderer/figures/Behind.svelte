<!-- @component The wagons or trains behind a figure. -->
<script lang="ts">
  import { Download } from '@lucide/svelte';
  import type { Figure } from '../../shared/model/review.ts';
  import type { Hold } from '../../shared/model/time.ts';
  import { call } from '../app/api.ts';
  import { formatItems } from '../app/files.ts';
  import { language, say } from '../app/language.ts';
  import { loaded } from '../app/live.svelte.ts';
  import { words as common } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Menu from '../ui/Menu.svelte';
  import { words } from './words.ts';

  const {
    asked,
    figure,
    onclose,
  }: { asked: Hold & { yardId: number }; figure: Figure; onclose: () => void } = $props();

  const MOST_ROWS = 500;
  const listing = loaded(() =>
    call('review.list', { ...asked, figure, language: language(), most: MOST_ROWS }),
  );
  const { title, heads, rows, total } = $derived(
    listing.value ?? { title: '…', heads: [], rows: [], total: 0 },
  );
  const isNumber = (column: number): boolean => rows.some((row) => typeof row[column] === 'number');
</script>

<Dialog title={listing.value ? `${title} (${total})` : title} width="940px" {onclose}>
  {#if listing.error}<Callout tone="bad">{say(listing.error)}</Callout>{/if}
  {#if rows.length > 0}
    {@const numbers = heads.map((_, column) => isNumber(column))}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <table aria-label={title} tabindex="0">
      <thead>
        <tr>
          {#each heads as head, column (column)}<th class={{ number: numbers[column] }}>{head}</th>{/each}
        </tr>
      </thead>
      <tbody>
        {#each rows as row, index (index)}
          <tr>
            {#each row as cell, column (column)}
              <td class={{ number: numbers[column] }}>{cell.toLocaleString(language())}</td>
            {/each}
          </tr>
        {/each}
      </tbody>
    </table>
  {:else if listing.value}
    <p class="soft">{words.nothingBehind}</p>
  {/if}
  {#snippet actions()}
    {#if total > rows.length}<span class="soft">{words.firstRows(rows.length)}</span>{/if}
    <Menu
      label={common.export}
      icon={Download}
      items={formatItems((format) =>
        call('review.export', { ...asked, figure, format, language: language() }),
      )}
    />
    <Button type="submit" look="primary" label={common.close} />
  {/snippet}
</Dialog>

<style>
  th,
  td {
    white-space: nowrap;
  }
</style>
