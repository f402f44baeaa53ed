<!-- @component Asks before a train that must not leave is recorded as gone. Enter and Escape both keep it here. -->
<script lang="ts">
  import type { Breach } from '../../shared/model/breach.ts';
  import { say } from '../app/language.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Prose from '../ui/Prose.svelte';
  import { words } from './words.ts';

  interface Props {
    name: string;
    breaches: Breach[];
    onleave: () => void;
    onclose: () => void;
  }

  const { name, breaches, onleave, onclose }: Props = $props();
</script>

<Dialog title={words.hasItGone(name)} {onclose}>
  {#each breaches as { text } (text.en)}<Callout tone="bad"><Prose text={say(text)} /></Callout>{/each}
  <p>{words.breachIsKept}</p>
  {#snippet actions()}
    <Button look="primary" type="submit" label={words.isStillHere} />
    <Button
      label={words.leftAnyway}
      onclick={() => {
        onleave();
        onclose();
      }}
    />
  {/snippet}
</Dialog>
