<!-- @component What a correction would change. It is stored only from here. -->
<script lang="ts">
  import { type Car, formatCarId } from '../../shared/model/car.ts';
  import type { Difference, YardNow } from '../../shared/model/yard-now.ts';
  import { freeLength, type RailCars, type Yard } from '../../shared/model/yard.ts';
  import { metresOf, SLACK_M } from '../../shared/rules/rails.ts';
  import { call } from '../app/api.ts';
  import { history } from '../app/history.svelte.ts';
  import { say, sayLength } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { showRestrictions } from '../editor/restrictions.ts';
  import { words as train } from '../editor/words.ts';
  import { Sheet } from '../grid/sheet.svelte.ts';
  import PreviewDialog from '../import/PreviewDialog.svelte';
  import Shown from '../import/Shown.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import { nameOfPlace, words } from './words.ts';

  interface Props {
    yardId: number;
    yard: Yard;
    now: YardNow;
    rails: RailCars[];
    onstored: () => void;
    /** For an imported check: keeps it, to be mended by hand before it is stored. */
    onedit?: () => void;
    onclose: () => void;
  }

  const { yardId, yard, now, rails, onstored, onedit, onclose }: Props = $props();

  const compared = live(() => call('standing.compare', { yardId, rails, replaceCautions: true }));
  const differences = $derived(compared.value?.differences ?? []);
  const checked = $derived(rails.filter(({ rail }) => now.unchecked.some((doubt) => doubt.rail === rail)));
  const removed = $derived(differences.filter(({ to }) => !to).length);
  const overfull = $derived(
    rails.flatMap(({ rail, cars }) => {
      const excess =
        metresOf(cars, yard) - freeLength(yard.rails.find(({ name }) => name === rail) ?? { name: rail });
      return excess > SLACK_M ? words.overfull(rail, sayLength(excess)) : [];
    }),
  );

  const spot = (place: Difference['from']): string =>
    place ? words.spot(nameOfPlace(place), place.position) : '–';

  function show(car: Partial<Car> | undefined, fact: keyof Car): string {
    const value = car?.[fact];
    if (fact === 'restrictions') return showRestrictions(car?.restrictions) || '–';
    if (fact === 'lengthM' && car?.lengthM) return sayLength(car.lengthM);
    if (typeof value === 'boolean') return value ? words.yes : words.no;
    return [value ?? []].flat().join(', ') || '–';
  }

  function changeOf({ from, to, facts = [], was, is }: Difference): string {
    const names: Record<string, unknown> = train;
    const moved =
      spot(from) === spot(to) ? [] : [from && to ? words.moved : to ? words.entered : words.removed];
    const reworded = facts.map((fact) => `${names[fact] ?? fact}: ${show(was, fact)} → ${show(is, fact)}`);
    return [...moved, ...reworded].join('; ') || words.moved;
  }

  const sheet = new Sheet<Difference>({
    columns: () => [
      { header: train.id, width: 11, show: ({ carId }) => formatCarId(carId) },
      { header: words.change, width: 34, show: changeOf },
      { header: words.before, width: 15, show: ({ from }) => spot(from) },
      { header: words.after, width: 12, show: ({ to }) => spot(to) },
    ],
    rows: () => differences,
  });

  async function store(): Promise<void> {
    if (!compared.value) return;
    const label = words.corrected(rails.map(({ rail }) => rail));
    history.announce(
      label,
      await call('standing.correct', {
        yardId,
        rails,
        replaceCautions: true,
        version: compared.value.version,
      }),
    );
    onstored();
  }
</script>

<PreviewDialog
  title={words.differences}
  action={words.store}
  width="1180px"
  busy={!compared.value && !compared.error}
  ready={compared.value !== undefined}
  onsubmit={store}
  {onclose}
>
  {#if compared.error}<Callout tone="bad">{say(compared.error)}</Callout>{/if}
  {#if compared.value}
    {#if removed > 0}<Callout tone="warn">{words.leaveTheYard(removed)}</Callout>{/if}
    {#each overfull as text (text)}<Callout tone="warn">{text}</Callout>{/each}
    {#if checked.length > 0}<Callout>{words.countAsChecked(checked.map(({ rail }) => rail))}</Callout>{/if}
    {#if differences.length > 0}<Shown {sheet} label={words.differences} />{:else}<p>
        {words.noDifferences}
      </p>{/if}
  {/if}
  {#if onedit}<div><Button label={words.editCheck} onclick={onedit} /></div>{/if}
</PreviewDialog>
