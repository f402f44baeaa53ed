<!-- @component A yard's two grids: its rails, and the blocks that stations travel in. -->
<script lang="ts">
  import { nameKey } from '../../shared/model/text.ts';
  import { MAX_RAILS, type Rail, type Yard } from '../../shared/model/yard.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { Invalid } from '../grid/invalid.ts';
  import { firstRepeat } from '../grid/repeats.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { pastedFile } from '../import/files.ts';
  import { railColumns, type Station, stationColumns } from './columns.ts';
  import { words } from './words.ts';

  const { draft, onpaste }: { draft: Draft<Yard>; onpaste: (file: File) => void } = $props();

  const paste = (text: string): void => onpaste(pastedFile(text));

  function refuseRepeats(names: string[], tell: (name: string) => string): void {
    const twice = firstRepeat(names, nameKey);
    if (twice) throw new Invalid(tell(names[twice[0]]));
  }

  const rails = new Sheet<Rail>({
    columns: railColumns,
    rows: () => draft.value.rails,
    editor: {
      blank: { name: '' },
      prompt: () => words.newRail,
      most: MAX_RAILS,
      save(rails) {
        refuseRepeats(
          rails.map(({ name }) => name),
          words.railTwice,
        );
        draft.edit({ ...draft.value, rails });
      },
      list: { is: hasHeader, paste },
    },
  });

  const stations = new Sheet<Station>({
    columns: () => stationColumns(() => draft.value.blocks),
    rows: () => draft.value.blocks,
    editor: {
      blank: { station: '', block: '' },
      prompt: () => words.newStation,
      save(blocks) {
        refuseRepeats(
          blocks.map(({ station }) => station),
          words.stationTwice,
        );
        draft.edit({ ...draft.value, blocks });
      },
      // These rows have no numbers to tell them from a header.
      list: { is: ([[, second = '']]) => /^(block?|richtung)$/i.test(second.trim()), paste },
    },
  });

  const open = $derived(rails.rows.filter((rail) => !rail.closed).length);
</script>

<SheetCard
  sheet={rails}
  title={words.rails}
  summary={words.railsOpen(open, rails.rows.length)}
  hint={words.railsHint}
/>
<SheetCard sheet={stations} title={words.blocks} hint={words.blocksHint} />
