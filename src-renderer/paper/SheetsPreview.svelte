<!-- @component A shift's sheets. `sheets` are ticked at first; without any, those for all open work are. -->
<script lang="ts">
  import type { Sheet, Shift } from '../../shared/model/shift.ts';
  import { nameOfSheet, nameOfWork, SHEET_KINDS } from '../../shared/orders/shift.ts';
  import { sheetsUntil, usualHorizon } from '../../shared/shift/horizon.ts';
  import { inCrewOrder, sheetKey, sheetsOfWork } from '../../shared/shift/sheets.ts';
  import { call } from '../app/api.ts';
  import { say, sayClock } from '../app/language.ts';
  import { live } from '../app/live.svelte.ts';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Preview from './Preview.svelte';
  import { words } from './words.ts';

  const { yardId, sheets = [], revision }: { yardId: number; sheets?: Sheet[]; revision?: number } = $props();

  const stored = live(() => call('shift.get', { yardId, revision }));
  const shift = $derived(stored.value);
  const plan = $derived(shift?.plan);

  const keysOf = (some: Sheet[]): Set<string> => new Set(some.map(sheetKey));

  /** Work that is done is offered only if it was asked for. */
  function sheetsIn(shift: Shift): Sheet[] {
    const asked = keysOf(sheets);
    return inCrewOrder([
      ...(shift.plan?.change ? [{ kind: 'change-slip' } as const] : []),
      ...(shift.plan?.work ?? [])
        .flatMap(sheetsOfWork)
        .filter((sheet) => asked.has(sheetKey(sheet)) || open.has(sheetKey(sheet))),
      ...shift.departures
        .flatMap(({ name, cars }) =>
          (['wagon-list', 'brake-sheet'] as const).map((kind) => ({
            sheet: { kind, departure: name },
            cars,
          })),
        )
        .flatMap(({ sheet, cars }) => (cars.length > 0 || asked.has(sheetKey(sheet)) ? sheet : [])),
      { kind: 'handover' },
      { kind: 'dangerous-goods' },
    ]);
  }

  const open = $derived(
    keysOf(shift ? sheetsUntil(shift, plan?.releasedAt ? plan.releasedUntil : undefined) : []),
  );
  const offered = $derived(shift ? sheetsIn(shift) : []);
  const changed = $derived(keysOf(plan?.change?.sheets ?? []));

  const askedFor = $derived(sheets.map(sheetKey).join('\n'));
  /** What the user has ticked, until other sheets are asked for. */
  let own = $state.raw<{ askedFor: string; keys: Set<string> }>();
  const ticked = $derived(own?.askedFor === askedFor ? own.keys : sheets.length > 0 ? keysOf(sheets) : open);
  const chosen = $derived(offered.filter((sheet) => ticked.has(sheetKey(sheet))));

  const choose = (some: Sheet[]): unknown => (own = { askedFor, keys: keysOf(some) });
  const tick = (sheet: Sheet, on: boolean): unknown =>
    choose(on ? [...chosen, sheet] : chosen.filter((other) => other !== sheet));

  /** The sheets of which there are several stand below their kind, by their time and train. */
  function shortName(sheet: Sheet): string | undefined {
    const work = sheet.kind === 'cut-list' ? plan?.work.find(({ key }) => key === sheet.work) : undefined;
    if (work) return `${work.at ? sayClock(work.at) : ''} ${say(nameOfWork(work))}`;
    return 'departure' in sheet ? sheet.departure : undefined;
  }
</script>

{#if stored.error}
  <Callout tone="bad">{say(stored.error)}</Callout>
{:else if shift}
  {#if plan?.stopped}
    <Callout tone="bad">{say(plan.stopped)}</Callout>
  {:else if plan?.revision && !plan.releasedAt}
    {@const { revision } = plan}
    <Callout tone="warn">
      {words.isDraft}
      {#snippet actions()}
        <Button
          label={words.release}
          onclick={() => call('shift.release', { yardId, revision, until: usualHorizon(shift) })}
        />
      {/snippet}
    </Callout>
  {/if}
  <Preview
    make={(format) => call('shift.paper', { yardId, revision, sheets: chosen, ...format })}
    content={JSON.stringify([shift, chosen])}
    nothingChosen={chosen.length === 0 ? words.chooseSheets : undefined}
  >
    {#snippet above()}
      <Button label={words.all} onclick={() => choose(offered)} />
      <Button label={words.none} style="margin-right: 16px" onclick={() => choose([])} />
    {/snippet}
    {#snippet beside()}
      <fieldset class="card" aria-label={words.sheets}>
        {#each Map.groupBy(offered, ({ kind }) => kind) as [kind, ofKind] (kind)}
          <div>
            {#if shortName(ofKind[0])}<h2 class="soft">{say(SHEET_KINDS[kind])}</h2>{/if}
            {#each ofKind as sheet (sheetKey(sheet))}
              {@const name = say(nameOfSheet(sheet, shift))}
              <label>
                <input
                  type="checkbox"
                  aria-label={name}
                  bind:checked={() => chosen.includes(sheet), (on) => tick(sheet, on)}
                />
                <span>{shortName(sheet) ?? name}</span>
                {#if changed.has(sheetKey(sheet))}<Badge tone="warn" label={words.changed} />{/if}
              </label>
            {/each}
          </div>
        {/each}
      </fieldset>
    {/snippet}
  </Preview>
{/if}

<style>
  fieldset {
    flex: none;
    width: 22rem;
    overflow: auto;
  }
  fieldset > div {
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
  h2 {
    font-size: 0.86rem;
  }
  label {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 26px;
  }
  input {
    flex: none;
  }
  span {
    flex: 1;
    overflow-wrap: anywhere;
  }
</style>
