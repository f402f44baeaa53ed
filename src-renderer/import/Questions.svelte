<!-- @component What a file leaves open. An answer that is only assumed is shown, but not yet chosen. -->
<script lang="ts">
  import type { Question } from '../../shared/model/reading.ts';
  import { say } from '../app/language.ts';
  import { words } from './words.ts';

  interface Props {
    questions: Question[];
    onanswer: (answers: Record<string, string>) => void;
  }

  const { questions, onanswer }: Props = $props();
</script>

<div class="questions row">
  {#each questions as { key, text, choices, answer, isPending } (key)}
    {@const chosen = isPending ? undefined : answer}
    <label class="row">
      {say(text)}
      <select aria-invalid={!chosen} bind:value={() => chosen ?? '', (value) => onanswer({ [key]: value })}>
        {#if !chosen}<option value="" disabled>{words.choose}</option>{/if}
        {#each choices as { value, text } (value)}
          <option {value}>{isPending && value === answer ? words.asShown(say(text)) : say(text)}</option>
        {/each}
      </select>
    </label>
  {/each}
</div>

<style>
  .questions {
    column-gap: 28px;
  }
</style>
