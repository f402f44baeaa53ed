<script lang="ts">
  import { Info, Redo2, Settings, Undo2 } from '@lucide/svelte';
  import FindCar from './FindCar.svelte';
  import Inbox from '../inbox/Inbox.svelte';
  import Button from '../ui/Button.svelte';
  import logo from '../ui/logo.svg';
  import Clock from './Clock.svelte';
  import { desk } from './desk.svelte.ts';
  import { history } from './history.svelte.ts';
  import { mayLeave } from './leaving.svelte.ts';
  import { go, hrefOf, route } from './route.svelte.ts';
  import { words } from './words.ts';

  const SCREENS = ['desk', 'wagons', 'past', 'figures', 'yard', 'timetable', 'board'] as const;

  let chosen = $derived(desk.yard?.id);

  async function switchYard(yardId: number | undefined): Promise<void> {
    chosen = yardId;
    if (!(await mayLeave())) return void (chosen = desk.yard?.id);
    await desk.set({ yardId });
    const { screen } = route();
    if (screen === 'train' || screen === 'print') go({ screen: 'board' });
    else if (!SCREENS.some((other) => other === screen)) go({ screen: 'desk' });
  }
</script>

<header>
  <img src={logo} alt="Shuntplan" width="26" height="26" />
  {#if desk.yards.length > 1}
    <select aria-label={words.yardBeingWorked} bind:value={() => chosen, switchYard}>
      {#each desk.yards as { id, yard } (id)}<option value={id}>{yard.name}</option>{/each}
    </select>
  {:else}
    <b>{desk.yard?.yard.name ?? 'Shuntplan'}</b>
  {/if}
  <nav aria-label={words.screens}>
    {#each SCREENS as screen (screen)}
      <a href={hrefOf({ screen })} aria-current={route().screen === screen ? 'page' : undefined}>
        {words[screen]}
      </a>
    {/each}
  </nav>
  {#if desk.yard}<Clock /><Inbox yardId={desk.yard.id} />{/if}
  <FindCar />
  <div class="tools">
    <Button
      iconOnly
      look="quiet"
      icon={Undo2}
      label={words.undo}
      disabled={history.past.length === 0}
      onclick={() => history.undo()}
    />
    <Button
      iconOnly
      look="quiet"
      icon={Redo2}
      label={words.redo}
      disabled={history.future.length === 0}
      onclick={() => history.redo()}
    />
    <Button
      iconOnly
      look="quiet"
      icon={Settings}
      label={words.settings}
      onclick={() => go({ screen: 'settings' })}
    />
    <Button iconOnly look="quiet" icon={Info} label={words.about} onclick={() => go({ screen: 'about' })} />
  </div>
</header>

<style>
  header {
    display: flex;
    align-items: center;
    gap: 10px;
    padding: 7px 16px;
    border-bottom: 1px solid var(--line);
    background: var(--surface);
  }
  b,
  select {
    flex: 0 1 auto;
    min-width: 5em;
    max-width: 260px;
    overflow: hidden;
    font-weight: 620;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  nav,
  .tools {
    display: flex;
    gap: 2px;
  }
  nav {
    margin: 0 auto 0 4px;
  }
  a {
    padding: 5px clamp(6px, 0.66vw, 12px);
    border-radius: var(--radius);
    color: var(--ink-soft);
    font-weight: 540;
    text-decoration: none;
    white-space: nowrap;
  }
  a:hover,
  a[aria-current] {
    background: var(--sunken);
    color: var(--ink);
  }
</style>
