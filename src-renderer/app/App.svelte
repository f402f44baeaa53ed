<script lang="ts">
  import { Refusal } from '../../shared/model/refusal.ts';
  import { bridge } from '../host/bridge.ts';
  import PlanningDialogs from '../planning/PlanningDialogs.svelte';
  import Recovery from '../support/Recovery.svelte';
  import { onCommands, runCommand, runShortcut } from './commands.svelte.ts';
  import { desk } from './desk.svelte.ts';
  import { history } from './history.svelte.ts';
  import { language } from './language.ts';
  import LeavingDialog from './LeavingDialog.svelte';
  import NoticeBar from './NoticeBar.svelte';
  import { notices } from './notices.svelte.ts';
  import { go } from './route.svelte.ts';
  import Routes from './Routes.svelte';
  import TopBar from './TopBar.svelte';
  import WaysIn from './WaysIn.svelte';

  void desk.refresh();
  $effect(() =>
    bridge.listen((event) => {
      if (event.type === 'changed') void desk.refresh();
      if (event.type === 'command') runCommand(event.command);
    }),
  );

  $effect(() => {
    document.documentElement.lang = language();
    document.documentElement.dataset.theme = desk.settings.theme;
  });

  /** An action that is refused need not catch it: the user is told here. */
  function onunhandledrejection(event: PromiseRejectionEvent): void {
    notices.fail(event.reason);
    if (event.reason instanceof Refusal) event.preventDefault();
  }

  onCommands({
    undo: () => history.undo(),
    redo: () => history.redo(),
    desk: () => go({ screen: 'desk' }),
    timetable: () => go({ screen: 'timetable' }),
    board: () => go({ screen: 'board' }),
    yard: () => go({ screen: 'yard' }),
    settings: () => go({ screen: 'settings' }),
    about: () => go({ screen: 'about' }),
  });
</script>

<svelte:window onkeydown={runShortcut} {onunhandledrejection} onhashchange={() => notices.dismissFailure()} />

<div class="app">
  {#if desk.database?.state === 'ready'}
    <TopBar />
    <main><Routes /></main>
    <WaysIn />
    <LeavingDialog />
    <PlanningDialogs />
  {:else if desk.database}
    <main><Recovery status={desk.database} /></main>
  {/if}
  <NoticeBar />
</div>

<style>
  .app {
    display: flex;
    flex-direction: column;
    height: 100vh;
  }
  main {
    flex: 1;
    min-height: 0;
  }
</style>
