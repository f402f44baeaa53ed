<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import { carOf } from '../../shared/model/plan.ts';
  import type { Incident, Revision } from '../../shared/model/records.ts';
  import type { Task } from '../../shared/model/task.ts';
  import { byName } from '../../shared/model/text.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { words as common } from '../app/words.ts';
  import { planner } from '../planning/planner.svelte.ts';
  import Button from '../ui/Button.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Field from '../ui/Field.svelte';
  import { words } from './words.ts';

  interface Props {
    revision: Revision;
    yardId: number;
    tasks: Task[];
    /** The ticked tasks. */
    done: number;
    onclose: () => void;
  }

  const { revision, yardId, tasks, done, onclose }: Props = $props();
  const { plan } = $derived(revision);
  /** A cut can run onto a rail that the yard did not have when the plan was made. */
  const { yard } = $derived(desk.yards.find(({ id }) => id === yardId) ?? revision);

  /** The next cut and those before it in the same pass, the latest first. */
  const cuts = $derived.by(() => {
    const last = tasks[done]?.do === 'cut' ? done : done - 1;
    const first = tasks.findLastIndex((task, index) => index <= last && task.do !== 'cut') + 1;
    return Array.from({ length: last + 1 - first }, (_, back) => last - back);
  });

  // Nothing is chosen in advance: a default that nobody checked would misplace real wagons.
  let kind = $state<Incident['kind']>('wrong-rail');
  let task = $state<number>();
  let rail = $state<string>();
  let car = $state<number>();

  const rails = $derived(yard.rails.map(({ name }) => name).sort(byName));
  const plannedRail = $derived(kind === 'wrong-rail' && task !== undefined ? tasks[task].rail : undefined);

  function incident(): Incident | undefined {
    if (kind === 'defective') return car ? { kind, car } : undefined;
    if (kind === 'rail-closed') return rail ? { kind, rail } : undefined;
    return rail && rail !== plannedRail && task !== undefined ? { kind, task, rail } : undefined;
  }

  async function submit(): Promise<void> {
    const input = { id: revision.id, done, incident: incident() };
    onclose();
    await planner.resume(input);
  }

  function describeCut({ number, cars, rail }: Task): string {
    return words.cutChoice(number, formatCarId(carOf(plan, cars[cars.length - 1]).id), rail);
  }
</script>

{#snippet none()}<option value={undefined}>{words.choose}</option>{/snippet}

<Dialog title={words.incident} {onclose} onsubmit={submit}>
  <fieldset class="stack" aria-label={words.incident}>
    {#each Object.entries(words.incidents) as [value, label] (value)}
      <label><input type="radio" name="kind" {value} bind:group={kind} /> {label}</label>
    {/each}
  </fieldset>

  {#if kind === 'wrong-rail'}
    <Field label={words.whichCut}>
      <select bind:value={task}>
        {@render none()}
        {#each cuts as index (index)}<option value={index}>{describeCut(tasks[index])}</option>{/each}
      </select>
    </Field>
  {/if}
  {#if kind === 'defective'}
    <Field label={words.whichCar}>
      <select bind:value={car}>
        {@render none()}
        {#each plan.cars as { id, destination, defective }, index (index)}
          <option value={index + 1} disabled={defective}>{formatCarId(id)} – {destination}</option>
        {/each}
      </select>
    </Field>
  {:else}
    <Field label={kind === 'wrong-rail' ? words.ranOnto : words.whichRail}>
      <select bind:value={rail}>
        {@render none()}
        {#each rails as name (name)}<option value={name} disabled={name === plannedRail}>
            {name}
          </option>{/each}
      </select>
    </Field>
  {/if}
  <p class="soft">{words.standing(done)}</p>

  {#snippet actions()}
    <Button label={common.cancel} onclick={onclose} />
    <Button type="submit" look="primary" label={words.replan} disabled={!incident()} />
  {/snippet}
</Dialog>

<style>
  fieldset {
    gap: 6px;
  }
</style>
