<!-- @component A period's figures and charts. Each opens what is behind it. -->
<script lang="ts">
  import type { Figure } from '../../shared/model/review.ts';
  import { type Hold, timeOfDay } from '../../shared/model/time.ts';
  import { caveatsOf, headlinesOf, nameOfBand } from '../../shared/review/headlines.ts';
  import { REVIEW_WORDS } from '../../shared/review/wording.ts';
  import { MISS_CAUSE } from '../../shared/shift/wording.ts';
  import { call } from '../app/api.ts';
  import { language, say, sayDayOfYear } from '../app/language.ts';
  import { loaded } from '../app/live.svelte.ts';
  import Callout from '../ui/Callout.svelte';
  import Behind from './Behind.svelte';
  import Chart from './Chart.svelte';

  const { asked }: { asked: Hold & { yardId: number } } = $props();

  let opened = $state.raw<Figure>();

  const words = $derived(REVIEW_WORDS[language()]);
  const figures = loaded(() => call('review.get', asked));
  const review = $derived(figures.value);
  // It takes longer, and is never shown beside the figures of another period.
  const yardstick = loaded(
    async () =>
      review && { of: review, usual: await call('review.usual', { yardId: asked.yardId, ...review.period }) },
  );
  const usual = $derived(yardstick.value?.of === review ? yardstick.value?.usual : undefined);
</script>

{#if figures.error}
  <Callout tone="bad">{say(figures.error)}</Callout>
{:else if review}
  {@const { flow, dwell, connections, rails } = review}
  {@const isMeasured = rails.every(({ lengthM }) => lengthM)}
  {@const fill = (key: 'meanM' | 'mostM'): number[] =>
    rails.map((rail) => rail[key] * (isMeasured ? 100 / (rail.lengthM ?? 1) : 1))}
  <div class="tiles">
    {#each headlinesOf(review, usual, language()) as { figure, label, value, note } (figure.of)}
      <button type="button" class="card" data-figure={figure.of} onclick={() => (opened = figure)}>
        <span class="soft">{label}</span>
        <b>{value}</b>
        <small class="soft">{note}</small>
      </button>
    {/each}
  </div>
  <div class="charts">
    <Chart
      title={words.flow[flow.step]}
      names={flow.counts.map(({ from }) => (flow.step === 'hour' ? timeOfDay(from) : sayDayOfYear(from)))}
      series={[
        { name: words.carsIn, values: flow.counts.map(({ carsIn }) => carsIn) },
        { name: words.carsOut, values: flow.counts.map(({ carsOut }) => carsOut), strong: true },
      ]}
    />
    <Chart
      title={words.dwellBands}
      names={dwell.bands.map((_, index) => nameOfBand(dwell, index))}
      series={[{ name: words.heads.cars, values: dwell.bands.map(({ cars }) => cars), strong: true }]}
      onpick={() => (opened = { of: 'dwell' })}
    />
    <Chart
      title={words.rails}
      names={rails.map(({ rail }) => rail)}
      series={[
        { name: words.mean, values: fill('meanM'), strong: true },
        { name: words.most, values: fill('mostM') },
      ]}
      unit={isMeasured ? ' %' : ' m'}
      least={100}
      onpick={(index) => (opened = { of: 'rail', rail: rails[index].rail })}
    />
    <section class="card causes">
      <h2>{words.causes}</h2>
      {#each connections.causes as { cause, cars } (cause)}
        <button type="button" onclick={() => (opened = { of: 'connections', cause })}>
          <span>{say(MISS_CAUSE[cause])}</span>
          <span><i style:width="{(85 * cars) / connections.causes[0].cars}%"></i> {cars}</span>
        </button>
      {:else}
        <p class="soft">{words.noMisses}</p>
      {/each}
    </section>
  </div>
  {#if caveatsOf(review, language()).length > 0}
    <p class="soft caveats">{caveatsOf(review, language()).join(' ')}</p>
  {/if}
  {#if opened}<Behind {asked} figure={opened} onclose={() => (opened = undefined)} />{/if}
{/if}

<style>
  .tiles {
    display: flex;
    flex-wrap: wrap;
    gap: 8px;
  }
  button {
    text-align: left;
    cursor: pointer;
  }
  .tiles button {
    display: grid;
    flex: 1 1 auto;
    align-content: start;
    padding: 10px 12px;
  }
  .tiles button:hover {
    border-color: var(--accent);
  }
  b {
    font-size: 1.9rem;
    font-weight: 620;
    letter-spacing: -0.02em;
    line-height: 1.25;
  }
  .charts {
    display: grid;
    flex: 1;
    grid-template: 1fr 1fr / minmax(0, 3fr) minmax(0, 2fr);
    gap: 8px;
    margin-top: -4px;
  }
  .causes {
    padding: 10px 12px;
  }
  .causes button {
    display: grid;
    grid-template-columns: 13em 1fr;
    width: 100%;
    padding: 5px 0;
    border: 0;
    background: none;
  }
  .causes button:hover {
    background: var(--sunken);
  }
  i {
    display: inline-block;
    height: 11px;
    border-radius: 2px;
    background: var(--accent);
  }
  .caveats {
    font-size: 0.86rem;
  }
</style>
