<script lang="ts">
  import { ArrowLeft } from '@lucide/svelte';
  import type { Sheet } from '../../shared/model/shift.ts';
  import { dialogIsOpen } from '../app/commands.svelte.ts';
  import { go } from '../app/route.svelte.ts';
  import { words as common } from '../app/words.ts';
  import SheetsPreview from '../paper/SheetsPreview.svelte';
  import Button from '../ui/Button.svelte';
  import Screen from '../ui/Screen.svelte';
  import { words } from './words.ts';

  const { yardId, sheets, revision }: { yardId: number; sheets: Sheet[]; revision?: number } = $props();

  const back = (): void => go({ screen: 'desk' });
</script>

<svelte:window
  onkeydown={(event) => event.key === 'Escape' && !event.defaultPrevented && !dialogIsOpen() && back()}
/>

<Screen title={common.printPreview}>
  {#snippet actions()}<Button icon={ArrowLeft} label={words.backToDesk} onclick={back} />{/snippet}
  <SheetsPreview {yardId} {sheets} {revision} />
</Screen>
