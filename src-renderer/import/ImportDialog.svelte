<!-- @component Shows how wagon lists were understood, and stores their trains once the user agrees. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { SvelteMap } from 'svelte/reactivity';
  import { formatCarId } from '../../shared/model/car.ts';
  import type { Train } from '../../shared/model/train.ts';
  import { knownBlocks, unknownStations } from '../../shared/rules/stations.ts';
  import { runOfList } from '../../shared/shift/expected.ts';
  import { where } from '../../shared/standing/wording.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { history } from '../app/history.svelte.ts';
  import { say } from '../app/language.ts';
  import { live, loaded } from '../app/live.svelte.ts';
  import { present as now } from '../app/present.ts';
  import Callout from '../ui/Callout.svelte';
  import FileSwitch from './FileSwitch.svelte';
  import { ListFile } from './list-file.svelte.ts';
  import { arrivalsIn, daysOf, wagonsIn } from './on-board.ts';
  import PreviewDialog from './PreviewDialog.svelte';
  import TrainsPreview from './TrainsPreview.svelte';
  import Understanding from './Understanding.svelte';
  import UnknownStations from './UnknownStations.svelte';
  import { words } from './words.ts';

  interface Props {
    files: File[];
    yardId: number;
    /** `names` are those of the files that were not left out. */
    onstored: (trains: Train[], ids: number[], names: string[]) => void;
    onclose: () => void;
  }

  const { files, yardId, onstored, onclose }: Props = $props();

  let lists = $state.raw(untrack(() => files.map((file) => new ListFile(file))));
  let chosen = $state.raw<ListFile>();
  let storing = $state(false);

  const list = $derived(
    lists.find((other) => other === chosen) ?? lists.find(({ isSound }) => !isSound) ?? lists[0],
  );
  const record = $derived(desk.yards.find(({ id }) => id === yardId));
  const expected = loaded(
    async () => (record?.yard.arrivalLines && (await call('shift.get', { yardId })).expected) ?? [],
  );

  /** A list without a time takes that of the run which waits for it. */
  function timed(train: Train): Train {
    const run = train.arrival ? undefined : runOfList(train, expected.value ?? [], now());
    return run ? { ...train, arrival: run.arrival, due: run.due } : train;
  }

  const trains = $derived(lists.flatMap((other) => other.trains.map(timed)));
  const named = $derived(trains.every(({ name }) => name.trim()));
  const days = $derived(daysOf(trains));
  const isOnBoard = live(() => arrivalsIn(yardId, days));
  const present = live(() =>
    wagonsIn(
      yardId,
      trains.flatMap(({ cars }) => cars.map(({ id }) => id)),
    ),
  );

  const timetable = live(() => call('timetable.get', { yardId }));
  const entries = $derived(timetable.value?.entries ?? []);
  const stations = $derived(
    record
      ? unknownStations(
          trains.flatMap(({ cars }) => cars),
          record.yard,
          entries,
        )
      : [],
  );
  const answers = new SvelteMap<string, string>();

  async function keepAnswers(): Promise<void> {
    const said = stations.flatMap(({ station }) => {
      const block = answers.get(station);
      return block ? { station, block } : [];
    });
    if (!record || said.length === 0) return;
    const { version, yard } = record;
    await call('yards.save', { id: yardId, version, yard: { ...yard, blocks: [...yard.blocks, ...said] } });
  }

  function warn(train: Train): string | undefined {
    if (storing) return undefined;
    if (isOnBoard.value?.(train)) return words.onBoard(train.name);
    const [first, ...others] = train.cars.filter(({ id }) => present.value?.has(id));
    const place = first && present.value?.get(first.id);
    return place && words.inYard(train.name, formatCarId(first.id), say(where(place)), others.length);
  }

  const warning = $derived(trains.values().map(warn).find(Boolean));

  async function store(): Promise<void> {
    storing = true;
    for (const other of lists) await other.remember();
    const added = await keepAnswers()
      .then(() => call('trains.add', { yardId, trains }))
      .finally(() => (storing = false));
    history.announce(
      trains.length > 1 ? words.importedMany(trains.length) : words.imported(trains[0].name),
      added,
    );
    onstored(
      trains,
      added.ids,
      lists.map(({ name }) => name),
    );
    onclose();
  }
</script>

<PreviewDialog
  title={lists.length > 1 ? words.titleOfMany(lists.length) : words.title(list.name)}
  action={words.import(trains.length)}
  busy={lists.some(({ busy }) => busy)}
  ready={lists.every(({ isSound }) => isSound) && trains.length > 0 && named}
  onsubmit={store}
  {onclose}
>
  {#if lists.length > 1}
    <FileSwitch
      {lists}
      current={list}
      onchoose={(other) => (chosen = other)}
      onleaveout={() => (lists = lists.filter((other) => other !== list))}
    />
  {/if}
  {#key list}
    <div class="stack" onfocusin={() => (chosen = list)}>
      <Understanding {list} />
      {#if warning}<Callout tone="warn">{warning}</Callout>{/if}
      {#if record && stations.length > 0}<UnknownStations
          {stations}
          blocks={knownBlocks(record.yard, entries)}
          {answers}
        />{/if}
      {#if list.trains.length}<TrainsPreview {list} {warn} completed={timed} />{/if}
      {#if !named}<Callout tone="bad">{words.unnamed}</Callout>{/if}
    </div>
  {/key}
</PreviewDialog>
