<!-- @component The preview of a yard's file. It becomes a new yard, or else replaces the lists of `into`. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { nameSchema } from '../../shared/model/car.ts';
  import { successorsOf } from '../../shared/model/rail-successors.ts';
  import { RID_SEPARATION, type Yard } from '../../shared/model/yard.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { live } from '../app/live.svelte.ts';
  import type { Draft } from '../grid/draft.svelte.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import { YardFile } from '../import/list-file.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Shown from '../import/Shown.svelte';
  import Understanding from '../import/Understanding.svelte';
  import Callout from '../ui/Callout.svelte';
  import Field from '../ui/Field.svelte';
  import { addYard } from './add.ts';
  import { railColumns, stationColumns } from './columns.ts';
  import { words } from './words.ts';

  const { file, into, onclose }: { file: File; into?: Draft<Yard>; onclose: () => void } = $props();

  const list = new YardFile(untrack(() => file));
  const { yard } = $derived(list.reading);
  let name = $derived(yard?.name ?? '');

  let separates = $state(true);

  const rails = new Sheet({
    columns: () => railColumns((into?.value ?? yard)?.kind),
    rows: () => yard?.rails ?? [],
  });
  const stations = new Sheet({ columns: () => stationColumns(() => []), rows: () => yard?.blocks ?? [] });

  const now = live(async () => into && desk.yard && call('standing.get', { yardId: desk.yard.id }));
  /** The occupied rails that the file lacks, each with the rail that takes its place. */
  const displaced = $derived.by(() => {
    const stored = into && yard?.rails.length ? (desk.yard?.yard.rails ?? []) : [];
    return [...successorsOf(stored, rails.rows)].flatMap(([{ name }, successor]) => {
      const row = now.value?.rows.find(({ place }) => place.kind === 'rail' && place.name === name);
      return row?.cars.length && successor?.name !== name
        ? { name, cars: row.cars.length, to: successor?.name }
        : [];
    });
  });

  async function store(): Promise<void> {
    if (!yard) return;
    await list.remember();
    const lists = {
      ...(yard.rails.length && { rails: yard.rails }),
      ...(yard.blocks.length && { blocks: yard.blocks }),
    };
    const separations = separates && yard.separations.length === 0 ? [RID_SEPARATION] : yard.separations;
    if (into) into.edit({ ...into.value, ...lists });
    else await addYard({ ...yard, name, separations });
    onclose();
  }
</script>

<PreviewDialog
  title={words.importTitle(file.name)}
  action={into ? words.replace : words.create}
  width="940px"
  busy={list.busy || (into !== undefined && !now.value && !now.error)}
  ready={yard !== undefined && list.isSound && name.trim() !== '' && displaced.every(({ to }) => to)}
  onsubmit={store}
  {onclose}
>
  <Understanding {list} />
  {#if yard && !into}
    <Field label={words.name}>
      <input maxlength={nameSchema.maxLength} aria-invalid={!name.trim()} bind:value={name} />
    </Field>
    {#if yard.separations.length === 0}
      <label><input type="checkbox" bind:checked={separates} /> {words.separation} (RID 7.5.3)</label>
    {/if}
  {/if}
  {#if rails.rows.length}
    {#if into}<Callout>{words.replacesRails(into.value.name, rails.rows.length)}</Callout>{/if}
    {#each displaced as { name, cars, to } (name)}
      <Callout tone={to ? 'warn' : 'bad'}>
        {to ? words.carsGoTo(name, cars, to) : words.carsLoseRail(name, cars)}
      </Callout>
    {/each}
    <Shown sheet={rails} label={words.rails} />
  {/if}
  {#if stations.rows.length}
    {#if into}<Callout>{words.replacesBlocks(into.value.name, stations.rows.length)}</Callout>{/if}
    <Shown sheet={stations} label={words.blocks} />
  {/if}
</PreviewDialog>
