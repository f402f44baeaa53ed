/** Reads the file on standard input, in a process whose heap the caller has capped, and prints a `Measured`. */
import { buffer } from 'node:stream/consumers';
import { readManifest } from '../src-main/manifests/read.ts';

export interface Measured {
  /** Of the processor, which other work on the machine does not inflate. */
  ms: number;
  cars: number;
  error?: string;
}

const bytes = await buffer(process.stdin);
const started = process.cpuUsage();
const { trains, problems } = await readManifest({ name: 'list', bytes });
const { user, system } = process.cpuUsage(started);
const measured: Measured = {
  ms: (user + system) / 1000,
  cars: trains.reduce((sum, { cars }) => sum + cars.length, 0),
  error: problems.find(({ severity }) => severity === 'error')?.text.en,
};
console.log(JSON.stringify(measured));
