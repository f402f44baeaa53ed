<script lang="ts">
  import { FileUp } from '@lucide/svelte';
  import { desk } from '../app/desk.svelte.ts';
  import { words as app } from '../app/words.ts';
  import { chooseFiles } from '../host/files.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Screen from '../ui/Screen.svelte';
  import NewYard from './NewYard.svelte';
  import { words } from './words.ts';
  import YardEditor from './YardEditor.svelte';
  import YardImport from './YardImport.svelte';

  let form = $state<{ create(): Promise<boolean> }>();
  let adding = $state(false);
  let file = $state.raw<File>();

  async function create(event?: SubmitEvent): Promise<void> {
    event?.preventDefault();
    if (await form?.create()) adding = false;
  }

  async function chooseFile(): Promise<void> {
    [file] = await chooseFiles({ multiple: false });
    if (file) adding = false;
  }
</script>

{#snippet ways()}
  <Button label={words.fromFile} icon={FileUp} style="margin-right: auto" onclick={chooseFile} />
  {#if adding}<Button label={app.cancel} onclick={() => (adding = false)} />{/if}
  <Button label={words.create} type="submit" look="primary" />
{/snippet}

{#if desk.yard}
  {#key desk.yard.id}<YardEditor record={desk.yard} onnew={() => (adding = true)} />{/key}
{:else}
  <Screen title={words.firstYard}>
    <form class="card padded stack" onsubmit={create}>
      <NewYard bind:this={form} />
      <div class="row">{@render ways()}</div>
    </form>
  </Screen>
{/if}

{#if adding}
  <Dialog title={words.newYard} onclose={() => (adding = false)} onsubmit={create} actions={ways}>
    <NewYard bind:this={form} />
  </Dialog>
{/if}
{#if file}<YardImport {file} onclose={() => (file = undefined)} />{/if}

<style>
  form {
    width: min(100%, 40rem);
    margin: 12vh auto 0;
  }
</style>
