import type { Outcome, RailStudy } from '../../../../shared/model/study.ts';
import type { Language, Text } from '../../../../shared/model/text.ts';
import { type RailRange, studyingRails } from '../../../../shared/study/rails.ts';
import { assumedNotice, fewestRails } from '../../../../shared/study/wording.ts';
import { oneLine } from '../../../printable.ts';
import { type DayFlags, readDay } from './day.ts';
import { inputsOf, naming, timeLeftMs } from './run.ts';

export interface StudyFlags extends DayFlags {
  rails: RailRange;
  notice?: number;
}

const HEADS: Text[] = [
  { en: 'Rails', de: 'Gleise' },
  { en: 'Missed', de: 'Verpasst' },
  { en: 'Extra minutes', de: 'Zusätzliche Minuten' },
  { en: 'Usual: missed', de: 'Üblich: verpasst' },
  { en: 'Usual: extra minutes', de: 'Üblich: zusätzliche Minuten' },
];

function textOf({ rows, today, fewestRails: fewest, noticeHours }: RailStudy, language: Language): string {
  const heads = HEADS.map((head) => head[language]);
  const line = (cells: (string | number | undefined)[]): string =>
    cells.map((cell = '–', column) => String(cell).padStart(heads[column].length)).join('  ');
  return [
    line(heads),
    ...rows.map(({ rails, missed, extraMinutes, usual, whyNot }) =>
      [
        line([rails, missed, extraMinutes, usual.missed, usual.extraMinutes]),
        ...(whyNot ? [oneLine(whyNot[language])] : []),
      ].join('  '),
    ),
    '',
    assumedNotice(noticeHours)[language],
    ...(fewest === undefined ? [] : [fewestRails(fewest, today.rails)[language]]),
  ].join('\n');
}

function jsonOf({ rows, today, ...rest }: RailStudy, language: Language): string {
  const said = (outcome: Outcome): object => ({ ...outcome, whyNot: outcome.whyNot?.[language] });
  const row = (one: RailStudy['today']): object => ({ ...said(one), usual: said(one.usual) });
  return JSON.stringify({ rows: rows.map(row), today: row(today), ...rest });
}

export async function runStudy(files: string[], flags: StudyFlags): Promise<void> {
  const day = await readDay(files, flags);
  const options = { timeLimitMs: timeLeftMs(day, flags), noticeHours: flags.notice };
  const study = naming(
    inputsOf(files, flags),
    () => [...studyingRails(day, flags.rails, options)].at(-1)?.result,
  );
  if (study) console.log((flags.json ? jsonOf : textOf)(study, flags.language));
}
