<!-- @component The field in the cell being typed in. A suggestion is taken only when it is chosen. -->
<script lang="ts" generics="Row">
  import type { Sheet } from './sheet.svelte.ts';
  import { words } from './words.ts';

  const { sheet, upwards }: { sheet: Sheet<Row>; upwards: boolean } = $props();
  const id = $props.id();

  const column = $derived(sheet.columns[sheet.cursor.column]);
  const suggestions = $derived(sheet.reason ? [] : (column.suggest?.(sheet.typed ?? '') ?? []));
  let chosen = $state(-1);

  function focus(input: HTMLInputElement): void {
    input.focus({ preventScroll: true });
  }

  function type(text: string): void {
    sheet.typed = text;
    sheet.reason = undefined;
    chosen = -1;
  }

  function onkeydown(event: KeyboardEvent): void {
    const by = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (by && suggestions.length) {
      event.preventDefault();
      chosen = Math.max(-1, Math.min(chosen + by, suggestions.length - 1));
    } else if (['Enter', 'Tab'].includes(event.key) && suggestions[chosen]) type(suggestions[chosen]);
  }

  function pick(event: MouseEvent, suggestion: string): void {
    event.preventDefault();
    type(suggestion);
    sheet.commit();
  }
</script>

<input
  role="combobox"
  autocomplete="off"
  aria-label={column.header}
  aria-autocomplete="list"
  aria-expanded={suggestions.length > 0}
  aria-controls={id}
  aria-activedescendant={chosen < 0 ? undefined : `${id}-${chosen}`}
  aria-invalid={sheet.reason !== undefined}
  bind:value={() => sheet.typed ?? '', type}
  {onkeydown}
  {@attach focus}
/>
<div
  {id}
  role="listbox"
  aria-label={words.suggestions}
  class={['card', { upwards }]}
  hidden={suggestions.length === 0}
>
  {#each suggestions as suggestion, index (suggestion)}
    <div
      id="{id}-{index}"
      role="option"
      tabindex="-1"
      aria-selected={index === chosen}
      onmousedown={(event) => pick(event, suggestion)}
    >
      {suggestion}
    </div>
  {/each}
</div>

<style>
  input {
    position: absolute;
    z-index: 2;
    inset: 0;
    width: 100%;
    min-height: 0;
    padding: 0 8px;
    border: 0;
    border-radius: 0;
    outline: 2px solid var(--accent);
    outline-offset: -2px;
    text-align: inherit;
  }
  input[aria-invalid='true'] {
    outline-color: var(--bad);
  }
  [role='listbox'] {
    position: absolute;
    z-index: 4;
    top: 100%;
    left: 0;
    min-width: 100%;
    padding: 3px;
    box-shadow: var(--shadow);
  }
  [role='listbox'].upwards {
    top: auto;
    bottom: 100%;
  }
  [role='option'] {
    padding: 2px 6px;
    border-radius: 4px;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--sunken);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent);
    color: var(--on-accent);
  }
</style>
