<!-- @component A train's arrival or departure rail, with the others to choose from. -->
<script lang="ts">
  import { type TrainRailPurpose, trainRailsOf } from '../../shared/shift/train-rails.ts';
  import { getView } from '../desk/view.svelte.ts';
  import Menu from '../ui/Menu.svelte';
  import { words } from './words.ts';

  interface Props {
    train: string;
    purpose: TrainRailPurpose;
    rail?: string;
    /** Without a rail, the plan chooses. */
    onchoose: (rail?: string) => unknown;
  }

  const { train, purpose, rail = '–', onchoose }: Props = $props();
  const view = getView();

  const items = $derived([
    ...trainRailsOf(view.shift.yard, purpose).map(({ name }) => ({
      label: words.onRail(name),
      action: () => onchoose(name),
    })),
    { label: words.anyRail, action: () => onchoose() },
  ]);
</script>

<Menu small look="quiet" label={rail} aria-label="{words.railOf(train)}: {rail}" {items} />
