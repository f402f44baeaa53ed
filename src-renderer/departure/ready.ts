import type { ShiftDeparture } from '../../shared/model/shift.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Yard } from '../../shared/model/yard.ts';
import { call } from '../app/api.ts';
import { backAndForth, history } from '../app/history.svelte.ts';
import { present } from '../app/present.ts';
import { words } from './words.ts';

/** It stands made up in a yard that lets no train go uninspected. */
export const awaitsInspection = ({ state, inspectedAt }: ShiftDeparture, { readyToLeave }: Yard): boolean =>
  readyToLeave === true && state === 'made-up' && !inspectedAt;

async function change(yardId: number, { name, inspectedAt }: ShiftDeparture, at?: Time): Promise<void> {
  const set = (at?: Time): Promise<void> =>
    call('shift.ready', { yardId, departure: name, ready: at !== undefined, at });
  await set(at);
  history.announce(
    (at ? words.reportReady : words.notReadyAfterAll)(name),
    backAndForth(
      () => set(inspectedAt),
      () => set(at),
    ),
  );
}

export const reportReady = (yardId: number, departure: ShiftDeparture, at: Time = present()): Promise<void> =>
  change(yardId, departure, at);

export const takeBackReady = (yardId: number, departure: ShiftDeparture): Promise<void> =>
  change(yardId, departure);
