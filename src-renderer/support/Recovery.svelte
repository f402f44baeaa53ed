<!-- @component Takes the place of every screen while the database cannot be used. -->
<script lang="ts">
  import type { DatabaseStatus } from '../../shared/api.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { say, sayTime } from '../app/language.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { restore } from './restore.ts';
  import { words } from './words.ts';

  const { status }: { status: Exclude<DatabaseStatus, { state: 'ready' }> } = $props();

  let busy = $state(false);

  async function recover(way: () => Promise<void>): Promise<void> {
    busy = true;
    await way().finally(() => (busy = false));
  }

  async function startEmpty(): Promise<void> {
    await call('database.startEmpty');
    await desk.refresh();
  }
</script>

{#snippet offer(label: string, text: string, way: () => Promise<void>, look?: 'primary')}
  <div class="offer">
    <Button {label} {look} disabled={busy} onclick={() => recover(way)} />
    <p class="soft">{text}</p>
  </div>
{/snippet}

<section class="card stack">
  <h1>{words[status.state]}</h1>
  <Callout tone="bad">{say(status.text)}</Callout>
  {#if status.state === 'damaged'}
    {@const backup = status.lastGoodBackup}
    {#if backup}
      {@const time = sayTime(backup.madeAt)}
      {@render offer(words.restoreOf(time), words.lastGoodText(time), () => restore(backup), 'primary')}
    {:else}
      <p>{words.noGoodBackup}</p>
    {/if}
    {@render offer(words.restoreFromFile, words.fromFileText, restore)}
    {@render offer(words.startEmpty, words.startEmptyText, startEmpty)}
  {:else}
    <div><Button label={words.tryAgain} onclick={() => desk.refresh()} /></div>
  {/if}
</section>

<style>
  section {
    gap: 18px;
    max-width: 44rem;
    margin: 10vh auto 0;
    padding: 24px 28px;
  }
  .offer p {
    margin-top: 4px;
  }
</style>
