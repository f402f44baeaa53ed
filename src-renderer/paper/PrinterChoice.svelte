<!-- @component The printer that all paper goes to. A browser lists none, and asks in its own dialog. -->
<script lang="ts">
  import type { Printers } from '../../shared/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { bridge } from '../host/bridge.ts';
  import { printWords as words } from './print-words.ts';
  import { printerAmong } from './print.ts';

  let found = $state.raw<Printers>();
  const chosen = $derived(found && printerAmong(found));
  const gone = $derived(chosen && !found?.printers.some(({ name }) => name === chosen));

  const look = async (): Promise<unknown> => (found = await bridge.printers());
  const choose = (name: string): Promise<void> => desk.set({ printer: name || null });
  void look();
</script>

<svelte:window onfocus={look} />

{#if found?.printers.length || chosen}
  <label class="row">
    {words.printer}
    <select bind:value={() => chosen ?? '', choose}>
      {#if !found?.takePdf}
        <option value="">{words.askEachTime}</option>
      {:else if !chosen}
        <option value="">{words.choose}</option>
      {/if}
      {#each found?.printers as { name, label } (name)}<option value={name}>{label}</option>{/each}
      {#if chosen && gone}<option value={chosen}>{words.notFound(chosen)}</option>{/if}
    </select>
  </label>
{/if}

<style>
  select {
    max-width: 200px;
  }
</style>
