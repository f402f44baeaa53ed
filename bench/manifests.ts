/** How reading grows with the rows, and that it keeps within a 256 MB heap on both sides of the limits. */
import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { rounded, show } from './figures.ts';
import { type Content, FORMATS, HEAVY, TOO_LARGE } from './manifests-files.ts';
import type { Measured } from './manifests-read.ts';

const HEAP_MB = 256;
const MOST_GROWTH = 12;

function measure(input: Content): Measured {
  const args = [`--max-old-space-size=${HEAP_MB}`, join(import.meta.dirname, 'manifests-read.ts')];
  const { status, stdout } = spawnSync(process.execPath, args, { input, encoding: 'utf8' });
  return status === 0 ? (JSON.parse(stdout) as Measured) : { ms: NaN, cars: 0, error: 'the process died' };
}

const outcome = ({ ms, cars, error }: Measured): string =>
  error ?? `${rounded(cars)} wagons in ${rounded(ms)} ms`;

export async function run(): Promise<void> {
  console.log(`Ten times the rows, in processor time, each in a new process with a ${HEAP_MB} MB heap`);
  for (const [format, { most, make }] of Object.entries(FORMATS)) {
    const [few, many] = [measure(await make(most / 10)), measure(await make(most))];
    const growth = many.ms / few.ms;
    const met = growth <= MOST_GROWTH && many.cars === most;
    show(format, `${outcome(many)}, × ${rounded(growth)}`, { text: `× ${MOST_GROWTH} or less`, met });
  }

  console.log('The costliest lists within the limits');
  for (const [label, make] of Object.entries(HEAVY)) {
    const measured = measure(make());
    show(label, outcome(measured), { text: `read in ${HEAP_MB} MB`, met: !measured.error });
  }

  console.log('Past the limit on');
  for (const [label, make] of Object.entries(TOO_LARGE)) {
    const measured = measure(make());
    const met = measured.error?.includes('too large') === true;
    show(label, met ? `refused in ${rounded(measured.ms)} ms` : outcome(measured), {
      text: `refused in ${HEAP_MB} MB`,
      met,
    });
  }
}
