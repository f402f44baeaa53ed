/** Reads the file on standard input, in a process whose heap the caller has capped, and prints a `Measured`. */
import { buffer } from 'node:stream/consumers';
import { readManifest } from '../src-main/manifests/read.ts';

export interface Measured {
  ms: number;
  cars: number;
  error?: string;
}

const bytes = await buffer(process.stdin);
const started = performance.now();
const { trains, problems } = await readManifest({ name: 'list', bytes });
const measured: Measured = {
  ms: performance.now() - started,
  cars: trains.reduce((sum, { cars }) => sum + cars.length, 0),
  error: problems.find(({ severity }) => severity === 'error')?.text.en,
};
console.log(JSON.stringify(measured));
