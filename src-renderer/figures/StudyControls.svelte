<!-- @component Starts a study, shows how far it is, and stops it. -->
<script lang="ts">
  import { Play } from '@lucide/svelte';
  import { untrack } from 'svelte';
  import { say } from '../app/language.ts';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import type { Study } from './studying.svelte.ts';
  import { words } from './words.ts';

  interface Props {
    study: Study<unknown>;
    /** All that is asked. The answer goes when it changes. */
    question: unknown;
    disabled?: boolean;
    onstart: () => unknown;
  }

  const { study, question, disabled, onstart }: Props = $props();

  const asked = $derived(JSON.stringify(question));
  $effect(() => {
    void asked;
    return () => untrack(() => study.clear());
  });
</script>

<div class="row">
  {#if study.share === undefined}
    <Button look="primary" icon={Play} label={words.work} {disabled} onclick={onstart} />
    <span class="soft" role="status">{study.wasStopped ? words.wasStopped : words.onCopy}</span>
  {:else}
    <Button label={words.stop} onclick={() => study.stop()} />
    <progress value={study.share} aria-label={words.working}></progress>
  {/if}
</div>
{#if study.error}<Callout tone="bad">{say(study.error)}</Callout>{/if}

<style>
  progress {
    width: 240px;
  }
</style>
