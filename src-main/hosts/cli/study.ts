import { InvalidArgumentError } from 'commander';
import { MOST_NOTICE_HOURS, noticeSchema } from '../../../shared/model/study.ts';
import type { RailRange } from '../../../shared/study/rails.ts';
import { addDayOptions, DAY_LISTS } from './day.ts';
import { addManifestOptions } from './manifest-files.ts';
import { addOutputOptions } from './options.ts';
import { readingYard } from './yard/command.ts';
import type { StudyFlags } from './yard/study.ts';

function range(text: string): RailRange {
  const [, least, most = least] = /^\s*(\d+)\s*(?:\.\.\s*(\d+)\s*)?$/.exec(text) ?? [];
  if (Number(least) >= 1 && Number(least) <= Number(most))
    return { least: Number(least), most: Number(most) };
  throw new InvalidArgumentError(
    'Give the fewest rails and the most, such as 7..12. The fewest is at least 1.',
  );
}

function hours(text: string): number {
  const { data } = noticeSchema.safeParse(text.trim() ? Number(text.replace(',', '.')) : NaN);
  if (data !== undefined) return data;
  throw new InvalidArgumentError(`Give a number of hours from 0 to ${MOST_NOTICE_HOURS}.`);
}

const command = readingYard('study', "tell how a hump yard's day goes on fewer rails", DAY_LISTS)
  .requiredOption(
    '--rails <FEWEST..MOST>',
    'how many rails to try; they are taken away from the end of the list',
    range,
  )
  .option(
    '--notice <HOURS>',
    'know each list only so long before its train; all are known unless told',
    hours,
  )
  .option('--json', 'print the rows as JSON');

export const studyCommand = addManifestOptions(addOutputOptions(addDayOptions(command))).action(
  async (files: string[], flags: StudyFlags) => (await import('./yard/study.ts')).runStudy(files, flags),
);
