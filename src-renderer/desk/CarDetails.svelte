<!-- @component A wagon: where it stands, how it got there, and where it goes. -->
<script lang="ts">
  import { formatCarId } from '../../shared/model/car.ts';
  import type { CarNumber } from '../../shared/model/plan.ts';
  import type { Report } from '../../shared/model/shift.ts';
  import { cautionsOf } from '../../shared/orders/cautions.ts';
  import { nameOfWork, reasonForMiss } from '../../shared/orders/shift.ts';
  import { sidingAt } from '../../shared/rules/sidings.ts';
  import { where } from '../../shared/standing/wording.ts';
  import { call } from '../app/api.ts';
  import { say, sayClock, sayTime } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import { words as common } from '../app/words.ts';
  import { runningFactsOf } from '../departure/facts.ts';
  import { words as leaving } from '../departure/words.ts';
  import Chip from '../drawing/Chip.svelte';
  import { measuresOf } from '../drawing/facts.ts';
  import Cautions from './Cautions.svelte';
  import Details from './Details.svelte';
  import AtCustomer from './flat/AtCustomer.svelte';
  import { words as flatWords } from './flat/words.ts';
  import { standingAfter } from './queue.ts';
  import { getView } from './view.svelte.ts';
  import { words } from './words.ts';

  const { number }: { number: CarNumber } = $props();
  const view = getView();
  const { shift } = $derived(view);

  const car = $derived(view.context.carOf(number));
  const now = $derived(standingAfter(shift, []));
  const place = $derived(now.placeOf(number));
  const siding = $derived(view.flat ? sidingAt(place, shift.yard) : undefined);
  const moves = live(() => call('cars.moves', { car: number }));
  const ahead = $derived(view.open.filter(({ step }) => step.cars.includes(number)));
  const notes = $derived(
    view.flat ? (view.plan?.notes ?? []).filter(({ cars }) => cars?.includes(number)) : [],
  );
  const cut = $derived(view.nextCuts.get(number));

  const reporting = (label: string, report: Report): { label: string; run: () => unknown } | undefined =>
    place && { label, run: () => view.dispatch.report(report) };
  const taker = $derived(
    shift.departures.find(({ state, cars }) => state !== 'cancelled' && cars.includes(number))?.name,
  );
</script>

{#snippet summary()}
  <Chip destination={car.destination} />
  <span>{measuresOf(car).join(' · ')}</span>
{/snippet}

{#snippet stands()}
  <p data-testid="stands">
    <b>{common.stands(say(where(place)), place && now.carsAt(place).indexOf(number) + 1)}</b>
  </p>
  {#if runningFactsOf(car).length > 0}<p>{runningFactsOf(car).join(' · ')}</p>{/if}
  {#if cautionsOf(car).length > 0}<Cautions cautions={cautionsOf(car)} />{/if}
{/snippet}

{#snippet atCustomer()}{#if siding}<AtCustomer {number} {siding} />{/if}{/snippet}

{#snippet story()}
  {#each moves.value?.toReversed() ?? [] as { at, cause, to, left }, index (index)}
    <p>
      <time class="soft" title={sayTime(at)}>{sayClock(at)}</time>
      {words.causes[cause]}: {left ? words.train(left.train) : say(where(to))}
    </p>
    {#if left?.breaches.length}<Cautions cautions={left.breaches} />{/if}
  {/each}
  {#if moves.error}<p>{say(moves.error)}</p>{/if}
{/snippet}

{#snippet way()}
  {#each ahead as { work, step } (step.number)}
    {#if step.do !== 'hump' && step.do !== 'pull'}
      <p>
        {#if work.at}<time class="soft">{sayClock(work.at)}</time>{/if}
        {say(nameOfWork(work))}, {words.step(step.number)}: {words[
          step.do === 'cut' || step.do === 'set-out' ? 'toRail' : 'fromRail'
        ](step.rail)}
        {#if step === cut && car.pinnedTo}({words.pinned}){/if}
      </p>
    {/if}
  {/each}
  {#each shift.departures as { name, cars, missing } (name)}
    {#each missing.filter(({ car }) => car === number) as miss, index (index)}
      <Cautions
        cautions={[reasonForMiss(miss)].map(({ en, de }) => ({ en: `${name}: ${en}`, de: `${name}: ${de}` }))}
      />
    {/each}
    {#if name === taker}<p><b>{words.leavesWith(name, cars.indexOf(number) + 1)}</b></p>{/if}
  {/each}
  {#if notes.length > 0}<Cautions cautions={notes.map(({ text }) => text)} />{/if}
  {#if !taker}<p class="soft">{words.noTrainTakesIt}</p>{/if}
{/snippet}

<Details
  title={formatCarId(car.id)}
  {summary}
  actions={[
    cut && { label: words.send, run: () => view.send(cut) },
    car.pinnedTo !== undefined && reporting(words.unpin, { kind: 'pin-cars', cars: cut?.cars ?? [number] }),
    (siding || car.doNotMove) &&
      reporting(car.doNotMove ? flatWords.mayBeMoved : flatWords.beingWorked, {
        kind: 'being-worked',
        car: number,
        doNotMove: !car.doNotMove,
      }),
    reporting(car.held ? words.letGo : words.hold, { kind: 'hold', car: number, held: !car.held }),
    reporting(car.mustGo ? words.mayWait : words.mustGo, {
      kind: 'must-go',
      car: number,
      mustGo: !car.mustGo,
    }),
    reporting(car.defective ? words.repaired : words.defective, {
      kind: 'defective',
      car: number,
      defective: !car.defective,
    }),
    (car.brake ?? car.brakedT) !== undefined &&
      reporting(car.brake === 'off' ? leaving.brakeWorks : leaving.brakeIsOff, {
        kind: 'brake',
        car: number,
        brake: car.brake === 'off' ? 'P' : 'off',
      }),
    place && { label: words.setOut, run: () => (view.reporting = { kind: 'set-out', car: number }) },
    reporting(words.isMissing, { kind: 'car-missing', car: number }),
  ]}
  columns={[
    ...(siding?.customer ? [{ heading: flatWords.at(siding.customer), content: atCustomer }] : []),
    { heading: words.whereItStands, content: stands },
    { heading: words.howItGotThere, content: story },
    { heading: words.whereItGoes, content: way },
  ]}
/>
