<script lang="ts">
  import Board from '../board/Board.svelte';
  import Desk from '../desk/Desk.svelte';
  import Sheets from '../desk/Sheets.svelte';
  import FiguresScreen from '../figures/FiguresScreen.svelte';
  import PrintPreview from '../paper/PrintPreview.svelte';
  import PastScreen from '../past/PastScreen.svelte';
  import AboutScreen from '../support/AboutScreen.svelte';
  import SettingsScreen from '../support/SettingsScreen.svelte';
  import TimetableScreen from '../timetable/TimetableScreen.svelte';
  import TrainScreen from '../train/TrainScreen.svelte';
  import Screen from '../ui/Screen.svelte';
  import WagonsScreen from '../wagons/WagonsScreen.svelte';
  import YardScreen from '../yards/YardScreen.svelte';
  import { desk } from './desk.svelte.ts';
  import { route } from './route.svelte.ts';
  import Welcome, { isAddingExample } from './Welcome.svelte';
  import { words } from './words.ts';

  const current = $derived(route());
</script>

{#if current.screen === 'settings'}
  <SettingsScreen />
{:else if current.screen === 'about'}
  <AboutScreen />
{:else if current.screen === 'yard'}
  <YardScreen />
{:else if !desk.yard || isAddingExample()}
  <Welcome />
{:else if current.screen === 'train'}
  {#key current.id}<TrainScreen route={current} />{/key}
{:else if current.screen === 'print'}
  <Screen title={words.printPreview}><PrintPreview revisionIds={current.revisions} /></Screen>
{:else}
  {#key desk.yard.id}
    {#if current.screen === 'board'}
      <Board record={desk.yard} />
    {:else if current.screen === 'past'}
      <PastScreen yardId={desk.yard.id} route={current} />
    {:else if current.screen === 'wagons'}
      <WagonsScreen yardId={desk.yard.id} />
    {:else if current.screen === 'figures'}
      <FiguresScreen record={desk.yard} />
    {:else if current.screen === 'timetable'}
      <TimetableScreen record={desk.yard} />
    {:else if current.screen === 'sheets'}
      <Sheets yardId={desk.yard.id} sheets={current.sheets} revision={current.revision} />
    {:else}
      <Desk record={desk.yard} />
    {/if}
  {/key}
{/if}
