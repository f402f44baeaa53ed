import { Command, Option } from 'commander';
import { DEFAULT_TIME_LIMIT_MS, METHODS } from '../../../shared/solver/solution.ts';
import { seconds } from './seconds.ts';
import type { SolveFlags } from './solve/run.ts';

export const solveCommand = new Command('solve')
  .description('find the fewest rails: one JSON line such as {"train":["A","B","A"]} in, one out')
  .addOption(new Option('--method <METHOD>', 'how to search').choices(METHODS).default('auto'))
  .option('--time-limit <S>', 'seconds for each train', seconds, DEFAULT_TIME_LIMIT_MS / 1000)
  .option('--density', 'also report the density D, which is the fewest rails or one less')
  .action(async (flags: SolveFlags) => (await import('./solve/run.ts')).runSolve(flags));
