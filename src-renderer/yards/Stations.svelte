<!-- @component The blocks that stations travel in. -->
<script lang="ts">
  import type { Yard } from '../../shared/model/yard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { refuseRepeats } from '../grid/repeats.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { pastedFile } from '../import/files.ts';
  import { type Station, stationColumns } from './columns.ts';
  import { words } from './words.ts';

  const { draft, onpaste }: { draft: Draft<Yard>; onpaste: (file: File) => void } = $props();

  const paste = (text: string): void => onpaste(pastedFile(text));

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
</script>

<SheetCard sheet={stations} title={words.blocks} hint={words.blocksHint} />
