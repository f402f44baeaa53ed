<!-- @component Runs the self-check and shows its findings. Whether paper came out, only a person can say. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import { completed, failure, type Finding, type Sample } from '../../shared/self-check/findings.ts';
  import { reportOf, summaryOf } from '../../shared/self-check/report.ts';
  import { CHECKS, STATES } from '../../shared/self-check/wording.ts';
  import type { Text } from '../../shared/model/text.ts';
  import { call } from '../app/api.ts';
  import { desk } from '../app/desk.svelte.ts';
  import { saveFile } from '../app/files.ts';
  import { language, say } from '../app/language.ts';
  import { textOf } from '../app/notices.svelte.ts';
  import { saveFile as saveBlob } from '../host/files.ts';
  import { sendToPrinter } from '../paper/print.ts';
  import PrinterChoice from '../paper/PrinterChoice.svelte';
  import Badge from '../ui/Badge.svelte';
  import Button from '../ui/Button.svelte';
  import Callout from '../ui/Callout.svelte';
  import Dialog from '../ui/Dialog.svelte';
  import { found, words } from './self-check-words.ts';
  import { checkWindow } from './window-checks.ts';

  type ByHand = 'print' | 'save';
  const TONES = { passed: 'good', failed: 'bad', 'not-run': 'plain' } as const;

  const { onclose }: { onclose: () => void } = $props();

  let findings = $state.raw<Finding[]>();
  let sample = $state.raw<Sample>();
  let error = $state.raw<Text>();
  let asking = $state<ByHand>();

  async function run(): Promise<void> {
    const result = await call('app.selfCheck', { language: language(), paper: desk.settings.paper });
    findings = await checkWindow(result);
    sample = result.sample;
  }

  $effect(() => {
    untrack(run).catch((cause: unknown) => (error = textOf(cause)));
  });

  function note(finding: Finding): void {
    findings = [...(findings ?? []).filter(({ check }) => check !== finding.check), finding];
    asking = undefined;
  }

  async function attempt(check: ByHand, sample: Sample): Promise<void> {
    if (check === 'save') {
      saveFile(sample.pdf);
    } else {
      const printing = await sendToPrinter(sample.pdf, desk.settings.paper);
      if (printing.state === 'failed') return note(failure(check, printing.reason));
      if (printing.state === 'cancelled') return;
    }
    asking = check;
  }

  const saveReport = (): void => saveBlob(words.fileName, new Blob([reportOf(findings ?? [], language())]));
</script>

{#snippet byHand(check: ByHand, sample: Sample)}
  <div class="row">
    {#if asking === check}
      {words.ask[check]}
      <Button
        label={words.yes}
        onclick={() => note({ check, state: 'passed', detail: found.confirmed })}
        {@attach (button) => button.focus()}
      />
      <Button label={words.no} onclick={() => note({ check, state: 'failed', detail: found.denied })} />
    {:else}
      <Button label={words.try[check]} onclick={() => attempt(check, sample)} />
      {#if check === 'print'}<PrinterChoice />{/if}
    {/if}
  </div>
{/snippet}

<Dialog title={words.title} width="860px" {onclose}>
  {#if error}
    <Callout tone="bad">{say(error)}</Callout>
  {:else}
    <p role="status">{findings ? summaryOf(findings, language()) : words.running}</p>
  {/if}
  {#if findings}
    <table>
      <tbody>
        {#each completed(findings) as { check, state, detail } (check)}
          {@const manual = check === 'print' || check === 'save'}
          <tr>
            <th scope="row">{say(CHECKS[check].title)}</th>
            <td><Badge tone={TONES[state]} label={say(STATES[state])} /></td>
            <td class="detail">
              {#if !(manual && sample && state === 'not-run')}<p>{say(detail)}</p>{/if}
              {#if state === 'failed'}<p><b>{say(CHECKS[check].advice)}</b></p>{/if}
              {#if manual && sample}{@render byHand(check, sample)}{/if}
            </td>
          </tr>
        {/each}
      </tbody>
    </table>
  {/if}
  {#snippet actions()}
    <Button label={words.saveReport} disabled={!findings} onclick={saveReport} />
    <Button label={words.close} type="submit" look="primary" />
  {/snippet}
</Dialog>

<style>
  th,
  td {
    padding-block: 3px;
  }
  th {
    position: static;
    white-space: nowrap;
  }
  .detail {
    width: 100%;
    white-space: normal;
    overflow-wrap: anywhere;
  }
</style>
