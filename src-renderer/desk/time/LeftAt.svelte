<!-- @component Records afterwards when a train left, or corrects that. -->
<script lang="ts">
  import type { ShiftDeparture } from '../../../shared/model/shift.ts';
  import { present } from '../../app/present.ts';
  import { doneBy, expectedAt } from '../../editor/times.ts';
  import { getView } from '../view.svelte.ts';
  import TimeDialog from './TimeDialog.svelte';
  import { words } from './words.ts';

  const { departure, onclose }: { departure: ShiftDeparture; onclose: () => void } = $props();
  const { dispatch } = getView();

  const now = present();
  const { name, leftAt, departure: due = now } = $derived(departure);
  /** A train that was due days ago left near its own time. */
  const earliest = $derived([expectedAt(due), doneBy(now)].sort()[0]);
</script>

<TimeDialog
  title={words.whenDidItLeave(name)}
  label={words.leftAtLabel}
  time={leftAt ?? [due, now].sort()[0]}
  {earliest}
  ontime={(at) => (leftAt ? dispatch.correctLeaving(name, leftAt, at) : dispatch.leave(name, true, { at }))}
  {onclose}
/>
