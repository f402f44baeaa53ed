<script lang="ts">
  import type { Yard } from '../../shared/model/yard.ts';
  import Choice from '../grid/Choice.svelte';
  import { words } from './words.ts';

  const { kind = 'hump', onchange }: { kind: Yard['kind']; onchange: (kind: Yard['kind']) => void } =
    $props();
</script>

<Choice
  label={words.kind}
  value={kind}
  options={[
    ['hump', words.humpYard],
    ['flat', words.flatYard],
  ]}
  onchange={(chosen) => onchange(chosen === 'flat' ? chosen : undefined)}
/>
