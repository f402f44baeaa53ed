<script lang="ts">
  import type { Plan } from '../../shared/model/plan.ts';
  import { say } from '../app/language.ts';
  import Callout from '../ui/Callout.svelte';

  const { plan }: { plan: Plan } = $props();
</script>

{#each plan.notes as note, index (index)}
  <Callout tone={note.broken ? 'bad' : 'warn'}>{say(note.text)}</Callout>
{/each}
