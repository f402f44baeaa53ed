/** Flags that several commands share. */
import { type Command, InvalidArgumentError, Option } from 'commander';
import { DEFAULT_SETTINGS, PAPER_SIZES, type PaperSize } from '../../../shared/model/settings.ts';
import { type Language, LANGUAGES, nameKey } from '../../../shared/model/text.ts';
import { LENGTH_UNITS, type LengthUnit } from '../../../shared/model/units.ts';
import { type Time, timeSchema } from '../../../shared/model/time.ts';

export interface OutputFlags {
  paper: PaperSize;
  language: Language;
  unit: LengthUnit;
}

/** `A,B,C`, where `\,` is a comma within a name. A repeated flag adds to its list. */
export function names(text: string, earlier: string[] = []): string[] {
  const list = text.split(/(?<!\\),/).map((name) => name.replaceAll('\\,', ',').trim());
  if (list.includes('')) throw new InvalidArgumentError('Give names with one comma between them: A,B,C.');
  return [...earlier, ...list];
}

export function time(text: string): Time {
  const written = text.trim().replace(/^[\d-]+$/, '$& 00:00');
  const { data } = timeSchema.safeParse(written.replace(' ', 'T'));
  if (data) return data;
  throw new InvalidArgumentError('Give a date and a time, such as 2026-03-09T06:15.');
}

export function oneOf<Choice extends string>(choices: readonly Choice[], text: string): Choice {
  const choice = choices.find((name) => nameKey(name) === nameKey(text));
  if (choice) return choice;
  throw new InvalidArgumentError(`Choose from ${choices.join(', ')}.`);
}

export const choice = (flags: string, help: string, choices: readonly string[], usual?: string): Option =>
  new Option(flags, help)
    .choices(choices)
    .argParser((text) => oneOf(choices, text))
    .default(usual);

const { paper, lengthUnit } = DEFAULT_SETTINGS;

export const addOutputOptions = (command: Command): Command =>
  command
    .addOption(choice('--paper <SIZE>', 'the paper size of the PDF', PAPER_SIZES, paper))
    .addOption(choice('--language <LANGUAGE>', 'the language of the steps and the PDF', LANGUAGES, 'en'))
    .addOption(
      choice('--unit <UNIT>', 'the unit of length in the steps and the PDF', LENGTH_UNITS, lengthUnit),
    );
