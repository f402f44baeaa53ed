/** Menu items for the files that the next yard gets. */
import type { ShiftDeparture } from '../../shared/model/shift.ts';
import { call } from '../app/api.ts';
import { type MenuItem, formatItems, saveFile } from '../app/files.ts';
import { words } from './words.ts';

export function departureExports(
  yardId: number,
  { name, run }: Pick<ShiftDeparture, 'name' | 'run'>,
): MenuItem[] {
  const train = { yardId, departure: name, day: run?.day };
  return [
    ...formatItems((format) => call('exports.departure', { ...train, format })),
    {
      label: words.message,
      action: async () => saveFile(await call('exports.departure', { ...train, format: 'taf' })),
    },
  ];
}

export const standingExports = (yardId: number): MenuItem[] =>
  formatItems((format) => call('exports.standing', { yardId, format }), words.exportStanding);
