<!-- @component Bars or lines over some names, with one axis of values. -->
<script lang="ts" module>
  export interface Series {
    name: string;
    /** One for each name. A gap where it is missing. */
    values: (number | undefined)[];
    /** Shuntplan's own figure is `strong`, and what it is compared with is not. */
    strong?: boolean;
  }
</script>

<script lang="ts">
  import { scaleBand, scaleLinear } from 'd3-scale';
  import { language } from '../app/language.ts';

  interface Props {
    title: string;
    names: string[];
    series: Series[];
    lines?: boolean;
    unit?: string;
    /** The axis reaches at least so far. */
    least?: number;
    onpick?: (index: number) => void;
  }

  const { title, names, series, lines = false, unit = '', least = 1, onpick }: Props = $props();

  const MARGIN = { top: 8, right: 4, bottom: 20, left: 44 };
  const LETTER = 6.5;

  let width = $state(0);
  let height = $state(0);

  const x = $derived(scaleBand([...names.keys()], [MARGIN.left, width - MARGIN.right]).padding(0.2));
  const most = $derived(
    Math.max(least, ...series.flatMap(({ values }) => values.map((value) => value ?? 0))),
  );
  const y = $derived(scaleLinear([0, most], [height - MARGIN.bottom, MARGIN.top]).nice(4));
  const every = $derived(Math.ceil((LETTER * Math.max(...names.map(({ length }) => length)) + 8) / x.step()));
  const barWidth = $derived(Math.min(36, x.bandwidth() / series.length));

  const middleOf = (index: number): number => (x(index) ?? 0) + x.bandwidth() / 2;
  const shown = (value?: number): string =>
    value === undefined ? '–' : value.toLocaleString(language(), { maximumFractionDigits: 0 }) + unit;
  const describe = (index: number): string =>
    `${names[index]}: ${series.map(({ name, values }) => `${name} ${shown(values[index])}`).join(', ')}`;
  const pathOf = ({ values }: Series): string =>
    values
      .map((value, index) =>
        value === undefined
          ? ''
          : `${values[index - 1] === undefined ? 'M' : 'L'}${middleOf(index)} ${y(value)}`,
      )
      .join('');
</script>

<figure class="card">
  <figcaption class="row">
    <h2>{title}</h2>
    {#if series.length > 1}
      {#each series as { name, strong } (name)}<span class={['key soft', { strong }]}>{name}</span>{/each}
    {/if}
  </figcaption>
  <div bind:clientWidth={width} bind:clientHeight={height}>
    {#if width > 0}
      <svg {width} {height} aria-hidden="true">
        {#each y.ticks(4).filter(Number.isInteger) as tick (tick)}
          <line
            class={{ zero: tick === 0 }}
            x1={MARGIN.left}
            x2={width - MARGIN.right}
            y1={y(tick)}
            y2={y(tick)}
          />
          <text x={MARGIN.left - 6} y={y(tick) + 4} text-anchor="end">{shown(tick)}</text>
        {/each}
        {#each series as one, side (one.name)}
          <g class={{ strong: one.strong }}>
            {#if lines}<path d={pathOf(one)} />{/if}
            {#each one.values as value, index (index)}
              {#if value !== undefined && lines}
                <circle cx={middleOf(index)} cy={y(value)} r="3.5" />
              {:else if value !== undefined}
                {@const left = middleOf(index) + (side - series.length / 2) * barWidth}
                <rect
                  x={left}
                  y={y(value)}
                  width={Math.max(1, barWidth - 1)}
                  height={y(0) - y(value)}
                  rx="1.5"
                />
              {/if}
            {/each}
          </g>
        {/each}
        {#each names as name, index (index)}
          {#if index % every === 0}<text x={middleOf(index)} y={height - 5} text-anchor="middle">
              {name}
            </text>{/if}
        {/each}
      </svg>
      {#each names.keys() as index (index)}
        <svelte:element
          this={onpick ? 'button' : 'span'}
          class="column"
          role={onpick ? 'button' : 'img'}
          title={describe(index)}
          aria-label={describe(index)}
          style:left="{middleOf(index) - x.step() / 2}px"
          style:width="{x.step()}px"
          onclick={() => onpick?.(index)}
        />
      {/each}
    {/if}
  </div>
</figure>

<style>
  figure {
    --mark: color-mix(in srgb, var(--line-strong) 60%, var(--surface));
    display: flex;
    flex-direction: column;
    min-height: 190px;
    margin: 0;
    padding: 10px 12px 6px;
  }
  .strong {
    --mark: var(--accent);
  }
  figcaption {
    gap: 0 14px;
  }
  h2 {
    margin-right: auto;
  }
  .key {
    font-size: 0.86rem;
  }
  .key::before {
    content: '';
    display: inline-block;
    width: 9px;
    height: 9px;
    margin-right: 5px;
    border-radius: 2px;
    background: var(--mark);
  }
  div {
    position: relative;
    flex: 1;
  }
  svg,
  .column {
    position: absolute;
  }
  line {
    stroke: var(--line);
  }
  .zero {
    stroke: var(--line-strong);
  }
  text {
    fill: var(--ink-soft);
    font-size: 11px;
  }
  rect,
  circle {
    fill: var(--mark);
  }
  path {
    fill: none;
    stroke: var(--mark);
    stroke-width: 2;
  }
  .column {
    inset-block: 0;
    padding: 0;
    border: 0;
    border-radius: 4px;
    background: none;
  }
  .column:hover {
    background: color-mix(in srgb, var(--accent) 9%, transparent);
  }
  button.column {
    cursor: pointer;
  }
</style>
