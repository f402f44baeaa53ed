<!-- @component A train's name, times and cars. Every committed edit is saved at once. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { TrainRecord } from '../../shared/model/records.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { history } from '../app/history.svelte.ts';
  import { Draft } from '../grid/draft.svelte.ts';
  import SaveState from '../grid/SaveState.svelte';
  import Unsaved from '../grid/Unsaved.svelte';
  import Cars from './Cars.svelte';
  import TrainFields from './TrainFields.svelte';
  import { words } from './words.ts';

  /** It edits one train for as long as it is mounted. `pointAt` is the id of a car to put the cursor on. */
  const { record, pointAt }: { record: TrainRecord; pointAt?: string } = $props();

  const { id, yardId } = untrack(() => record);
  const yard = $derived(desk.yards.find((other) => other.id === yardId)?.yard);

  const draft = new Draft(
    () => ({ version: record.version, value: record.train }),
    async (train, version) => {
      const saved = await call('trains.save', { id, version, train });
      history.record(words.changed(train.name), saved);
      return { version: saved.version, value: saved.train };
    },
  );
</script>

<Unsaved {draft} />
<TrainFields train={draft.value} {yard} onchange={(train) => draft.edit(train)} />
<Cars cars={draft.value.cars} {yard} {pointAt} onchange={(cars) => draft.edit({ ...draft.value, cars })}>
  {#snippet tools()}<SaveState {draft} />{/snippet}
</Cars>
