<!-- @component Asks for one time, and shows beneath it how that is understood. -->
<script lang="ts">
  import { type Snippet, untrack } from 'svelte';
  import { type Time, timeOfDay } from '../../../shared/model/time.ts';
  import { language, sayTime } from '../../app/language.ts';
  import { words as common } from '../../app/words.ts';
  import { showTime, understoodTime } from '../../editor/times.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Field from '../../ui/Field.svelte';
  import { words } from './words.ts';

  interface Props {
    title: string;
    label: string;
    /** What the field holds at first. */
    time: Time;
    /** A time of day is the first from here on. */
    earliest: Time;
    action?: string;
    ontime: (time: Time) => unknown;
    onclose: () => void;
    children?: Snippet;
  }

  const { title, label, time, earliest, action = words.record, ontime, onclose, children }: Props = $props();

  const [first, shown] = untrack(() => {
    const isPlain = understoodTime(timeOfDay(time), earliest) === time;
    return [time, isPlain ? timeOfDay(time) : showTime(time, language())];
  });
  let typed = $state(shown);
  const understood = $derived(typed === shown ? first : understoodTime(typed, earliest));

  async function submit(): Promise<void> {
    if (!understood) return;
    const done = ontime(understood);
    onclose();
    await done;
  }
</script>

<Dialog {title} width="440px" {onclose} onsubmit={submit}>
  <Field {label} hint={understood ? sayTime(understood) : words.timeHint}>
    <input
      autocomplete="off"
      aria-invalid={!understood}
      bind:value={typed}
      onfocus={({ currentTarget }) => currentTarget.select()}
    />
  </Field>
  {@render children?.()}
  {#snippet actions()}
    <Button label={common.cancel} onclick={onclose} />
    <Button type="submit" look="primary" label={action} disabled={!understood} />
  {/snippet}
</Dialog>
