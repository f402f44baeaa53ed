<script lang="ts">
  import type { Note } from '../../shared/model/plan.ts';
  import { RULE_NOT_KEPT } from '../../shared/orders/instructions.ts';
  import { say } from '../app/language.ts';
  import Callout from '../ui/Callout.svelte';
  import Prose from '../ui/Prose.svelte';

  const { notes }: { notes: Note[] } = $props();
</script>

{#each notes as { text, broken }, index (index)}
  <Callout tone={broken ? 'bad' : 'warn'}>
    {#if broken}<b>{say(RULE_NOT_KEPT)}</b><br />{/if}<Prose text={say(text)} />
  </Callout>
{/each}
