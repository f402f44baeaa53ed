<script lang="ts">
  import { MAX_RAILS, type Rail, type Yard } from '../../shared/model/yard.ts';
  import { hasHeader } from '../grid/clipboard.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { refuseRepeats } from '../grid/repeats.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { pastedFile } from '../import/files.ts';
  import { railColumns } from './columns.ts';
  import { words } from './words.ts';

  interface Props {
    draft: Draft<Yard>;
    /** The destinations to suggest. */
    known: string[];
    onpaste: (file: File) => void;
  }

  const { draft, known, onpaste }: Props = $props();

  const paste = (text: string): void => onpaste(pastedFile(text));

  const rails = new Sheet<Rail>({
    columns: () => railColumns(draft.value.kind, () => known),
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

  const open = $derived(rails.rows.filter((rail) => !rail.closed).length);
</script>

<SheetCard
  sheet={rails}
  title={words.rails}
  summary={words.railsOpen(open, rails.rows.length)}
  hint={words.railsHint}
/>
