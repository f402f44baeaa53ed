<!-- @component The codes that a yard gives its destinations. -->
<script lang="ts">
  import { codeSchema, type GivenCode } from '../../shared/model/destinations.ts';
  import type { Yard } from '../../shared/model/yard.ts';
  import { swatchOf } from '../drawing/swatches.svelte.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { refuseRepeats } from '../grid/repeats.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import SheetCard from '../grid/SheetCard.svelte';
  import { matching } from '../grid/suggestions.ts';
  import { type Column, withValue } from '../grid/table.ts';
  import { readName, within } from '../grid/values.ts';
  import { words } from './words.ts';

  const { draft, known }: { draft: Draft<Yard>; known: string[] } = $props();

  const columns = (): Column<GivenCode>[] => [
    {
      header: words.destination,
      headedLike: 'destination',
      width: 10,
      show: ({ destination }) => destination,
      write: (row, text) => ({ ...row, destination: readName(text) }),
      suggest: (text) => matching(new Set(known), text),
    },
    {
      header: words.code,
      width: 6,
      show: ({ code = '' }) => code,
      write: (row, text) => withValue(row, 'code', text ? within(codeSchema, text) : undefined),
      aside: ({ destination, code }) => (code ? undefined : swatchOf(destination).code),
    },
  ];

  const sheet = new Sheet<GivenCode>({
    columns,
    rows: () => draft.value.destinationCodes ?? [],
    editor: {
      blank: { destination: '' },
      prompt: () => words.newCode,
      save(codes) {
        refuseRepeats(
          codes.map(({ destination }) => destination),
          words.stationTwice,
        );
        refuseRepeats(
          codes.flatMap(({ code }) => code ?? []),
          words.codeTwice,
        );
        draft.edit(withValue(draft.value, 'destinationCodes', codes.length > 0 ? codes : undefined));
      },
    },
  });
</script>

<SheetCard {sheet} title={words.codes} hint={words.codesHint} />
