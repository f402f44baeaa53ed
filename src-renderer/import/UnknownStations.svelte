<!-- @component Asks in which block each unknown station travels. `answers` has those that were said, by station. -->
<script lang="ts">
  import { counted } from '../../shared/model/text.ts';
  import { translated } from '../app/language.ts';
  import Callout from '../ui/Callout.svelte';

  interface Props {
    stations: { station: string; count: number }[];
    blocks: string[];
    answers: Map<string, string>;
  }

  const { stations, blocks, answers }: Props = $props();

  const words = translated(
    {
      question:
        'No block or departure knows these stations, so their wagons would stay in the yard. Which block does each travel in? The answer is kept.',
      station: (name: string, count: number) => `${name} (${counted(count, 'wagon', 'wagons')})`,
      later: 'Ask again next time',
      own: 'None: a destination of its own',
    },
    {
      question:
        'Kein Block und kein Zug kennt diese Bahnhöfe, daher blieben ihre Wagen stehen. In welchem Block fährt jeder? Die Antwort wird gemerkt.',
      station: (name, count) => `${name} (${counted(count, 'Wagen', 'Wagen')})`,
      later: 'Nächstes Mal wieder fragen',
      own: 'In keinem: ein eigenes Ziel',
    },
  );
</script>

<Callout tone="warn">
  <p>{words.question}</p>
  <div>
    {#each stations as { station, count } (station)}
      <label class="row">
        {words.station(station, count)}
        <select bind:value={() => answers.get(station) ?? '', (block) => answers.set(station, block)}>
          <option value="">{words.later}</option>
          {#each blocks as block (block)}<option value={block}>{block}</option>{/each}
          <option value={station}>{words.own}</option>
        </select>
      </label>
    {/each}
  </div>
</Callout>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 24px;
    max-height: 9rem;
    margin-top: 6px;
    overflow: auto;
  }
</style>
