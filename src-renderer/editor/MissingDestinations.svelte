<script lang="ts">
  import { reasonAgainst } from '../grid/invalid.ts';
  import { readName } from '../grid/values.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { words } from './words.ts';

  interface Props {
    count: number;
    known: Iterable<string>;
    onnext: () => void;
    onfill: (destination: string) => void;
  }

  const { count, known, onnext, onfill }: Props = $props();
  const listId = $props.id();
  const MOST_OFFERED = 200;

  let typed = $state('');
  let reason = $state<string>();

  function onsubmit(event: SubmitEvent): void {
    event.preventDefault();
    reason = reasonAgainst(() => onfill(readName(typed.trim())));
  }
</script>

<Callout tone="warn">
  <strong>{words.missing(count)}.</strong>
  {reason ?? words.missingHint}
  {#snippet actions()}
    <Button label={words.nextMissing} onclick={onnext} />
    <form {onsubmit}>
      <input
        list={listId}
        aria-label={words.forAllMissing}
        placeholder={words.forAllMissing}
        autocomplete="off"
        bind:value={typed}
      />
      <datalist id={listId}>
        {#each [...known].slice(0, MOST_OFFERED) as name (name)}<option value={name}></option>{/each}
      </datalist>
      <Button label={words.setAll} type="submit" disabled={!typed.trim()} />
    </form>
  {/snippet}
</Callout>

<style>
  form {
    display: flex;
    gap: 4px;
    margin-left: 8px;
  }
  input {
    width: 15rem;
  }
</style>
