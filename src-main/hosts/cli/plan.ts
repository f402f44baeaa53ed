import { Command, InvalidArgumentError, Option } from 'commander';
import { PAPER_PARTS } from '../../../shared/api.ts';
import { DEFAULT_SETTINGS, PAPER_SIZES, type PaperSize } from '../../../shared/model/settings.ts';
import { type Language, LANGUAGES, nameKey } from '../../../shared/model/text.ts';
import type { Train } from '../../../shared/model/train.ts';
import { LENGTH_UNITS, type LengthUnit } from '../../../shared/model/units.ts';
import type { PaperPart } from '../../paper/sheet.ts';
import { addManifestOptions, type ManifestFlags } from './manifest-files.ts';
import { seconds } from './seconds.ts';

export interface PlanFlags extends ManifestFlags {
  yard?: string;
  order?: string[];
  front?: string[];
  rear?: string[];
  humpEnd?: Train['humpEnd'];
  oneJob?: boolean;
  rails?: number;
  compare?: boolean;
  timeLimit: number;
  json?: boolean;
  pdf?: string;
  parts?: PaperPart[];
  paper: PaperSize;
  language: Language;
  unit: LengthUnit;
}

/** `A,B,C`, where `\,` is a comma within a name. A repeated flag adds to its list. */
function names(text: string, earlier: string[] = []): string[] {
  const list = text.split(/(?<!\\),/).map((name) => name.replaceAll('\\,', ',').trim());
  if (list.includes('')) throw new InvalidArgumentError('Give names with one comma between them: A,B,C.');
  return [...earlier, ...list];
}

function railCount(text: string): number {
  if (/^[1-9]\d{0,3}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 1 to 9999.');
}

function oneOf<Choice extends string>(choices: readonly Choice[], text: string): Choice {
  const choice = choices.find((name) => nameKey(name) === nameKey(text));
  if (choice) return choice;
  throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
}

const choice = (flags: string, help: string, choices: readonly string[], usual?: string): Option =>
  new Option(flags, help)
    .choices(choices)
    .argParser((text) => oneOf(choices, text))
    .default(usual);

const { timeLimitS, paper, lengthUnit } = DEFAULT_SETTINGS;

export const planCommand = addManifestOptions(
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
  .option('--time-limit <S>', 'seconds of search for all trains together', seconds, timeLimitS)
  .option('--json', 'print the plans as JSON')
  .option('--pdf <OUT.pdf>', 'also write the work orders to this file')
  .option('--parts <PARTS>', `what the PDF holds; all of ${PAPER_PARTS.join(',')} unless told`, (text) =>
    names(text).map((name) => oneOf(PAPER_PARTS, name)),
  )
  .addOption(choice('--paper <SIZE>', 'the paper size of the PDF', PAPER_SIZES, paper))
  .addOption(choice('--language <LANGUAGE>', 'the language of the steps and the PDF', LANGUAGES, 'en'))
  .addOption(choice('--unit <UNIT>', 'the unit of length in the steps and the PDF', LENGTH_UNITS, lengthUnit))
  .action(async (files: string[], flags: PlanFlags) => (await import('./plan/run.ts')).runPlan(files, flags));
