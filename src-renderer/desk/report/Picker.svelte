<!-- @component A question with a list of answers. One click gives an answer, as do a few keys and Enter. -->
<script lang="ts">
  import Chip from '../../drawing/Chip.svelte';
  import Badge from '../../ui/Badge.svelte';
  import Field from '../../ui/Field.svelte';
  import { matching } from './matching.ts';
  import type { Option } from './options.ts';
  import type { Answers } from './questions.ts';
  import { words } from './words.ts';

  const {
    label,
    options,
    onanswer,
  }: { label: string; options: Option[]; onanswer: (answer: Answers) => void } = $props();
  const listId = $props.id();

  const MOST_SHOWN = 150;

  let typed = $state('');
  const { found, sure } = $derived(matching(options, typed));
  const shown = $derived(found.slice(0, MOST_SHOWN));
  const near = $derived(
    Math.max(
      0,
      shown.findIndex((option) => option.near),
    ),
  );
  // Nothing is marked in advance: a default that nobody checked would misplace real wagons.
  let marked = $derived(typed && sure ? 0 : -1);

  function onkeydown(event: KeyboardEvent): void {
    const move = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (move && shown.length > 0) marked = marked < 0 ? near : (marked + move + shown.length) % shown.length;
    else if (event.key !== 'Enter') return;
    else if (shown[marked] && !event.repeat) onanswer(shown[marked].answer);
    event.preventDefault();
  }

  function follow(list: HTMLElement): void {
    list.children[marked < 0 ? near : marked]?.scrollIntoView({ block: marked < 0 ? 'center' : 'nearest' });
  }
</script>

<Field {label}>
  <input
    bind:value={typed}
    role="combobox"
    autocomplete="off"
    placeholder={words.typeToFind}
    aria-expanded={shown.length > 0}
    aria-controls={listId}
    aria-activedescendant={marked >= 0 ? `${listId}-${marked}` : undefined}
    {onkeydown}
  />
</Field>
{#if shown.length > 0}
  <div id={listId} class="card" role="listbox" aria-label={label} {@attach follow}>
    {#each shown as { label, destination, hint, lifts, answer, near }, index (index)}
      <!-- svelte-ignore a11y_click_events_have_key_events (the field above has the keys) -->
      <div
        id="{listId}-{index}"
        class={{ near }}
        role="option"
        tabindex="-1"
        aria-selected={index === marked}
        onclick={(event) => event.detail < 2 && onanswer(answer)}
      >
        {#if destination !== undefined}<Chip {destination} />{/if}
        <b>{label}</b>
        {#if lifts}<Badge tone="info" label={lifts} />{/if}
        <span class="soft">{hint}</span>
      </div>
    {/each}
  </div>
{/if}
<p class="soft" role="status">
  {#if found.length === 0}{options.length > 0 ? words.noMatch : words.noOptions}{/if}
  {#if found.length > shown.length}{words.more(found.length - shown.length)}{/if}
</p>

<style>
  .card {
    min-height: 0;
    overflow: auto;
  }
  [role='option'] {
    display: flex;
    align-items: center;
    gap: 8px;
    height: 26px;
    padding: 0 10px;
    white-space: nowrap;
    cursor: pointer;
  }
  [role='option']:hover {
    background: var(--sunken);
  }
  [role='option'][aria-selected='true'] {
    background: var(--accent-soft);
  }
  .near {
    box-shadow: inset 3px 0 var(--accent);
  }
  b {
    font-weight: 540;
  }
  span {
    margin-left: auto;
    overflow: hidden;
    font-size: 0.86rem;
    text-overflow: ellipsis;
  }
  p {
    font-size: 0.86rem;
  }
</style>
