<script lang="ts">
  import { Check } from '@lucide/svelte';
  import type { Plan } from '../../shared/model/plan.ts';
  import type { Task } from '../../shared/model/task.ts';
  import { pointer } from '../drawing/pointer.svelte.ts';
  import type { Player } from './player.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    plan: Plan;
    tasks: Task[];
    done: number;
    player: Player;
    ontoggle: (index: number) => void;
  }

  const { plan, tasks, done, player, ontoggle }: Props = $props();

  const pointed = $derived(plan.cars.findIndex(({ id }) => id === pointer.carId) + 1);

  function follow(list: HTMLElement): void {
    list.children[player.at]?.scrollIntoView({ block: 'nearest' });
  }
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
<ol class="card" aria-label={words.steps} tabindex="0" {@attach follow}>
  {#each tasks as task, index (index)}
    {@const name = `${words.kinds[task.do]} ${task.number}`}
    <li
      aria-current={index === player.at ? 'step' : undefined}
      class={{ pointed: task.cars.includes(pointed) }}
    >
      <!-- The arrow keys walk the list, so its rows stay out of the Tab order. -->
      <button
        type="button"
        tabindex="-1"
        aria-label={index < done ? words.untickStep(name) : words.tickStep(name)}
        onmousedown={(event) => event.preventDefault()}
        onclick={() => ontoggle(index)}
      >
        <span class="box">
          {#if index < done}<Check size={14} strokeWidth={3} role="img" aria-label={words.ticked} />{/if}
        </span>
      </button>
      <button
        class="task"
        type="button"
        tabindex="-1"
        onmousedown={(event) => event.preventDefault()}
        onclick={() => player.jump(index)}
      >
        <span>{name}</span>
        <span class="soft">{words.wagons(task.cars.length)}</span>
        <b>{words.rail} {task.rail}</b>
      </button>
    </li>
  {/each}
</ol>

<style>
  ol {
    flex: 1;
    margin: 0;
    padding: 4px;
    overflow: auto;
    list-style: none;
    scroll-padding: 60px;
  }
  li {
    display: flex;
    border-radius: 4px;
  }
  li:hover,
  .pointed {
    background: var(--sunken);
  }
  li[aria-current] {
    background: var(--accent-soft);
    box-shadow: inset 3px 0 var(--accent);
  }
  button {
    padding: 4px 4px 4px 10px;
    border: 0;
    background: none;
    cursor: pointer;
  }
  .task {
    display: grid;
    flex: 1;
    grid-template-columns: 5.6em 5.2em minmax(0, 1fr);
    align-items: center;
    gap: 8px;
    min-width: 0;
    padding: 4px 10px 4px 4px;
    text-align: left;
    white-space: nowrap;
  }
  b {
    overflow: hidden;
    text-align: right;
    text-overflow: ellipsis;
  }
  .box {
    display: flex;
    width: 16px;
    height: 16px;
    border: 1px solid var(--line-strong);
    border-radius: 3px;
    color: var(--good);
  }
</style>
