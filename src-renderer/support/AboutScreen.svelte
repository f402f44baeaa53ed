<script lang="ts">
  import { Stethoscope } from '@lucide/svelte';
  import { call } from '../app/api.ts';
  import { runCommand } from '../app/commands.svelte.ts';
  import { say } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { words as app } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import logo from '../ui/logo.svg';
  import Screen from '../ui/Screen.svelte';
  import Backups from './Backups.svelte';
  import { words as selfCheck } from './self-check-words.ts';
  import { words } from './words.ts';

  const PLACES = ['dataFile', 'backupFolder', 'logFile'] as const;

  const about = live(() => call('app.about'));
</script>

<Screen title={app.about}>
  <div class="panels stack">
    {#if about.error}<Callout tone="bad">{say(about.error)}</Callout>{/if}
    {#if about.value}
      <section class="card padded stack">
        <div class="product">
          <img src={logo} alt="" width="44" height="44" />
          <div>
            <h2>Shuntplan <span class="soft">{words.version(about.value.version)}</span></h2>
            <p>{words.purpose}</p>
          </div>
        </div>
        <p class="soft">{words.offline}</p>
        <dl>
          {#each PLACES as place (place)}
            <dt class="soft">{words[place]}</dt>
            <dd>{about.value[place]}</dd>
          {/each}
        </dl>
      </section>
    {/if}
    {#if about.value?.backupFault}<Callout tone="bad">
        {words.backupFailed}
        {say(about.value.backupFault)}
      </Callout>{/if}
    <Backups />
    <section class="card padded stack">
      <h2>{selfCheck.title}</h2>
      <p class="soft">{selfCheck.purpose}</p>
      <div>
        <Button label={selfCheck.start} icon={Stethoscope} onclick={() => runCommand('self-check')} />
      </div>
    </section>
  </div>
</Screen>

<style>
  .panels {
    max-width: 62rem;
  }
  .product {
    display: flex;
    align-items: center;
    gap: 12px;
  }
  h2 span {
    margin-left: 4px;
    font-weight: 400;
  }
  dl {
    display: grid;
    grid-template-columns: max-content 1fr;
    gap: 4px 20px;
    margin: 0;
  }
  dd {
    margin: 0;
    overflow-wrap: anywhere;
    user-select: all;
  }
</style>
