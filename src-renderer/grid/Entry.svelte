<!-- @component A text field that commits on Enter or on leaving. What is not taken stays, with the reason. -->
<script lang="ts">
  import type { HTMLInputAttributes } from 'svelte/elements';
  import { beforeLeaving } from '../app/leaving.svelte.ts';
  import Field from '../ui/Field.svelte';
  import { reasonAgainst } from './invalid.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    hint?: string;
    value: string;
    /** Throws `Invalid` or a `Refusal` to turn the text down. */
    commit: (text: string) => unknown;
  }

  const { label, hint, value, commit, ...rest }: Props = $props();
  const reasonId = $props.id();

  let typed = $state<string>();
  let reason = $state<string>();

  function finish(): void {
    const text = typed?.trim() ?? value;
    reason = text === value ? undefined : reasonAgainst(() => commit(text));
    if (!reason) typed = undefined;
  }

  beforeLeaving(() => {
    finish();
    return !reason;
  });

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'Enter') finish();
    if (key === 'Escape') typed = reason = undefined;
  }
</script>

<div>
  <Field {label} hint={reason ? undefined : hint}>
    <input
      bind:value={() => typed ?? value, (text) => (typed = text)}
      autocomplete="off"
      aria-invalid={reason !== undefined}
      aria-describedby={reason && reasonId}
      onblur={finish}
      {onkeydown}
      {...rest}
    />
  </Field>
  {#if reason}<small id={reasonId} role="alert">{reason}</small>{/if}
</div>

<style>
  div {
    min-width: 0;
  }
  input[aria-invalid='true'] {
    border-color: var(--bad);
  }
  small {
    display: block;
    margin-top: 3px;
    color: var(--bad);
  }
</style>
