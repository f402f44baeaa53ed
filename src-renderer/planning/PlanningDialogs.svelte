<script lang="ts">
  import { say } from '../app/language.ts';
  import { words as common } from '../app/words.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import Prose from '../ui/Prose.svelte';
  import { planner } from './planner.svelte.ts';
  import Progress from './Progress.svelte';
  import { words } from './words.ts';
</script>

{#if planner.question}
  {@const { names, leftOut, answer } = planner.question}
  <Dialog title={words.replace(names.length)} onclose={() => answer(false)} onsubmit={() => answer(true)}>
    <p>{words.replaceText(names)}</p>
    {#if leftOut.length > 0}<Callout tone="warn">{words.leftOut(leftOut)}</Callout>{/if}
    {#snippet actions()}
      <Button label={common.cancel} onclick={() => answer(false)} />
      <Button type="submit" look="primary" label={words.planAnew} />
    {/snippet}
  </Dialog>
{:else if planner.run}
  <Progress progress={planner.run.progress} />
{:else if planner.unplanned.length > 0}
  <Dialog title={words.unplanned} width="600px" onclose={() => (planner.unplanned = [])}>
    {#each planner.unplanned as { trainIds, name, shortage } (trainIds[0])}
      <Callout tone={shortage.impossible ? 'bad' : 'warn'}>
        <b>{name}</b><br /><Prose text={say(shortage.text)} />
      </Callout>
    {/each}
    {#snippet actions()}<Button type="submit" look="primary" label={common.close} />{/snippet}
  </Dialog>
{/if}
