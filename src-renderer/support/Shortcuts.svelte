<script lang="ts">
  import { inBrowser } from '../host/bridge.ts';
  import { shortcuts } from './words.ts';

  /** A browser keeps these for its windows and tabs. */
  const taken = inBrowser ? ['Ctrl+N', 'Ctrl+1', 'Ctrl+2', 'Ctrl+3', 'Ctrl+4'] : [];

  const ctrl = $derived(navigator.userAgent.includes('Macintosh') ? '⌘' : shortcuts.ctrl);
</script>

{#each shortcuts.groups as { title, keys } (title)}
  <section class="card padded stack">
    <h2>{title}</h2>
    <dl>
      {#each keys.filter(([combination]) => !taken.includes(combination)) as [combination, effect] (combination)}
        <dt>
          {#each combination.split('+') as key (key)}<kbd>{key === 'Ctrl' ? ctrl : key}</kbd>{/each}
        </dt>
        <dd>{effect}</dd>
      {/each}
    </dl>
  </section>
{/each}

<style>
  dl {
    display: grid;
    grid-template-columns: 8.5rem 1fr;
    align-items: start;
    gap: 6px 12px;
    margin: 0;
  }
  dt {
    display: flex;
    gap: 4px;
  }
  dd {
    margin: 0;
  }
</style>
