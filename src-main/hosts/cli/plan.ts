import { Command, InvalidArgumentError, Option } from 'commander';
import { PAPER_PARTS } from '../../../shared/api.ts';
import { DEFAULT_SETTINGS } from '../../../shared/model/settings.ts';
import { addManifestOptions } from './manifest-files.ts';
import { addOutputOptions, choice, names, oneOf } from './options.ts';
import type { PlanFlags } from './plan/flags.ts';
import { seconds } from './seconds.ts';

function railCount(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 9999.');
}

const command = addManifestOptions(
  new Command('plan')
    .description('plan the trains of some wagon lists, and print the steps')
    .argument('<FILE...>', 'wagon lists'),
)
  .option('--yard <YARD.json>', 'the yard; without it there are as many endless rails as needed')
  .option('--order <A,B,C>', 'the order of the destinations in the finished train, from the front', names)
  .addOption(
    new Option('--front <A,B>', 'pin these destinations to the front').argParser(names).conflicts('order'),
  )
  .option('--rear <Y,Z>', 'pin these destinations to the rear', names)
  .addOption(
    choice('--hump-end <END>', 'the end of each list that goes over the hump first', ['front', 'rear']),
  )
  .option('--one-job', 'sort all trains into one outbound train')
  .option('--rails <N>', 'use this many rails for each train, rather than the fewest', railCount)
  .option('--compare', 'also tell the cuts and pulls on one rail fewer and one more')
  .option('--time-limit <S>', 'seconds for the whole run', seconds, DEFAULT_SETTINGS.timeLimitS)
  .option('--json', 'print the plans as JSON')
  .option('--pdf <OUT.pdf>', 'also write the work orders to this file')
  .option('--parts <PARTS>', `what the PDF holds; all of ${PAPER_PARTS.join(',')} unless told`, (text) =>
    names(text).map((name) => oneOf(PAPER_PARTS, name)),
  );

export const planCommand = addOutputOptions(command).action(async (files: string[], flags: PlanFlags) =>
  (await import('./plan/run.ts')).runPlan(files, flags),
);
