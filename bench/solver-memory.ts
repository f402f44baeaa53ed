/** Solves the trains on standard input and prints its own peak memory in MB. */
import { json } from 'node:stream/consumers';
import type { Destinations, Method } from '../shared/solver/solution.ts';
import { solve } from '../shared/solver/solve.ts';

const jobs = (await json(process.stdin)) as { train: Destinations; method: Method }[];
for (const { train, method } of jobs) solve(train, { method });
console.log(process.resourceUsage().maxRSS / 1024);
