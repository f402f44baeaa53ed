<script lang="ts">
  import { ArchiveRestore, DatabaseBackup } from '@lucide/svelte';
  import type { Backup } from '../../shared/api.ts';
  import { call, unwrap } from '../app/api.ts';
  import { language, say, sayTime } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { notices } from '../app/notices.svelte.ts';
  import { words as app } from '../app/words.ts';
  import { bridge, inBrowser } from '../host/bridge.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { restore } from './restore.ts';
  import { words } from './words.ts';

  const backups = live(() => call('backups.list'));

  /** What is about to be restored; a chosen file if it has no `backup`. */
  let asking = $state.raw<{ backup?: Backup }>();

  const sizeOf = ({ bytes }: Backup): string =>
    `${Math.max(0.1, bytes / 1e6).toLocaleString(language(), { maximumFractionDigits: 1 })} MB`;

  async function backUp(): Promise<void> {
    if (!unwrap(await bridge.backUpToFile())) return;
    notices.show({ text: inBrowser ? words.backedUpInBrowser : words.backedUp, tone: 'good' });
  }

  function confirm(): Promise<void> {
    const backup = asking?.backup;
    asking = undefined;
    return restore(backup);
  }
</script>

<section class="card padded stack">
  <h2>{words.backupFolder}</h2>
  <p class="soft">{words.backupsText}</p>
  <div class="row">
    <Button label={words.backUpToFile} icon={DatabaseBackup} onclick={backUp} />
    <Button label={words.restoreFromFile} icon={ArchiveRestore} onclick={() => (asking = {})} />
  </div>
  {#if backups.error}
    <Callout tone="bad">{say(backups.error)}</Callout>
  {:else if backups.value?.length}
    <table>
      <thead>
        <tr>
          <th>{words.madeAt}</th>
          <th>{words.file}</th>
          <th class="number">{words.size}</th>
          <th><span class="visually-hidden">{words.restore}</span></th>
        </tr>
      </thead>
      <tbody>
        {#each backups.value as backup (backup.name)}
          <tr>
            <td>{sayTime(backup.madeAt)}</td>
            <td class="soft">{backup.name}</td>
            <td class="number">{sizeOf(backup)}</td>
            <td class="number">
              <Button
                label="{words.restore}…"
                aria-label={words.restoreOf(sayTime(backup.madeAt))}
                onclick={() => (asking = { backup })}
              />
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {:else if backups.value}
    <p>{words.noBackups}</p>
  {/if}
</section>

{#if asking}
  {@const { backup } = asking}
  <Dialog
    title={backup ? words.restoreOf(sayTime(backup.madeAt)) : words.restoreFile}
    onclose={() => (asking = undefined)}
    onsubmit={confirm}
  >
    <p>{words.restoreText}</p>
    {#snippet actions()}
      <Button label={app.cancel} onclick={() => (asking = undefined)} />
      <Button label={backup ? words.restore : words.chooseFile} type="submit" look="danger" />
    {/snippet}
  </Dialog>
{/if}
