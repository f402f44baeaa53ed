<script lang="ts">
  import type { Plan } from '../../shared/model/plan.ts';
  import { words } from './words.ts';

  /** Differences from `against` are shown beside the figures. */
  const { plan, against = plan }: { plan: Plan; against?: Plan } = $props();

  const FIGURES = [
    ['rails', 'railsUsed'],
    ['cuts', 'cuts'],
    ['pulls', 'pulls'],
  ] as const;
</script>

<dl>
  {#each FIGURES as [label, field] (field)}
    {@const more = plan[field] - against[field]}
    <div>
      <dt class="soft">{words[label]}</dt>
      <dd data-testid={label}>
        {plan[field]}
        {#if more}<small data-tone={more > 0 ? 'warn' : 'good'}>
            {more > 0 ? '+' : '−'}{Math.abs(more)}
          </small>{/if}
      </dd>
    </div>
  {/each}
</dl>

<style>
  dl {
    display: grid;
    grid-template-columns: repeat(3, 1fr);
    margin: 0;
  }
  dd {
    margin: 0;
    font-size: 2rem;
    font-weight: 620;
    line-height: 1.1;
  }
  small {
    color: var(--tone);
    font-size: 1rem;
  }
</style>
