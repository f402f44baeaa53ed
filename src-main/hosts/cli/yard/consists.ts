import { join } from 'node:path';
import { consistOf } from '../../../../shared/model/consist.ts';
import type { Shift } from '../../../../shared/model/shift.ts';
import { nameKey } from '../../../../shared/model/text.ts';
import { exportConsist } from '../../../exports/export.ts';
import { makeFolder, writeOutput } from '../output-file.ts';

const FLAG = '--consists';

/** Writes each departure as `NAME.csv`. Names that a file system cannot tell apart get a number. */
export async function writeConsists(folder: string, shift: Shift, inputs: string[]): Promise<void> {
  await makeFolder(folder, FLAG);
  const taken = new Set<string>();
  for (const departure of shift.departures) {
    const { name, bytes } = await exportConsist(consistOf(departure, shift.yard, shift.now.cars), 'csv');
    let free = name;
    for (let count = 2; taken.has(nameKey(free)); count++) free = name.replace(/\.csv$/, ` (${count})$&`);
    taken.add(nameKey(free));
    await writeOutput(join(folder, free), bytes, FLAG, inputs);
  }
}
