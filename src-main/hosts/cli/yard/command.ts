/** What `day` and `make-up` have in common on the command line. */
import { Command } from 'commander';
import { DEFAULT_SETTINGS } from '../../../../shared/model/settings.ts';
import { addManifestOptions, type ManifestFlags } from '../manifest-files.ts';
import { addOutputOptions, type OutputFlags } from '../options.ts';
import { seconds } from '../seconds.ts';

export interface YardFlags extends ManifestFlags, OutputFlags {
  yard?: string;
  departures?: string;
  /** Only `day` has it. */
  standing?: string;
  /** Only `make-up` has it. */
  arrivals?: string;
  habits?: boolean;
  timeLimit: number;
  json?: boolean;
  pdf?: string;
  consists?: string;
}

/** Reads a yard with its trains, and plans within a time limit. */
export const readingYard = (name: string, description: string, lists: string): Command =>
  new Command(name)
    .description(description)
    .argument('<FILE...>', `${lists}, or one JSON file that holds it all`)
    .option('--yard <FILE>', 'the yard, as JSON or a table of rails')
    .option('--departures <FILE>', 'the timetable')
    .option('--time-limit <S>', 'seconds for the whole run', seconds, DEFAULT_SETTINGS.timeLimitS);

export function yardCommand(name: string, description: string, lists: string): Command {
  const command = readingYard(name, description, lists)
    .option('--habits', 'also tell what it costs that rails are kept for a purpose or a destination')
    .option('--json', 'print the plan as JSON')
    .option('--pdf <OUT.pdf>', 'also write the work orders to this file')
    .option('--consists <DIR>', 'also write each departure to this folder, as a wagon list NAME.csv');
  return addManifestOptions(addOutputOptions(command));
}
