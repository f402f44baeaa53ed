<!-- @component Opens the self-check on its command. It stands beside the app, so it works whatever state the data is in. -->
<script lang="ts">
  import { onCommands } from '../app/commands.svelte.ts';
  import SelfCheckDialog from './SelfCheckDialog.svelte';

  let open = $state(false);

  onCommands({ 'self-check': () => (open = true) });
</script>

{#if open}<SelfCheckDialog onclose={() => (open = false)} />{/if}
