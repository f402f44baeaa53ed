/** What all readings share: the user's choices go in, and how the file was understood comes out. */
import type { CalendarDate } from '../../shared/model/calendar.ts';
import type { ReadOptions, Understanding } from '../../shared/model/reading.ts';
import type { Zoned } from '../../shared/model/zone.ts';
import { Report } from './report.ts';
import { columnsSignature } from './signature.ts';

/** Those of today, and those saved earlier, by the `columnsSignature` of their file. */
export interface Choices extends ReadOptions, Zoned {
  remembered?: Record<string, ReadOptions['columns']>;
  rememberedAnswers?: Record<string, ReadOptions['answers']>;
  /** A date without a year is near this day. */
  today?: CalendarDate;
}

type Answers = Record<string, string>;

/** Bad input is never thrown: it is in the problems, with the columns and questions as far as they are known. */
export async function understand<Value>(
  fileName: string,
  { answers = {}, rememberedAnswers, timeZone }: Choices,
  read: (report: Report) => Promise<Value>,
): Promise<Understanding & { value?: Value }> {
  let report = new Report(fileName, answers, {}, { timeZone });
  let value = await report.attemptFile(() => read(report));
  // The headers are known only now, and some answers, such as the code page, are needed before them.
  const layout = rememberedAnswers?.[columnsSignature(report.columns.map(({ key }) => key))] ?? {};
  const saved = stillHolding(layout, report);
  if (report.questions.some(({ key }) => key in saved && !(key in answers))) {
    report = new Report(fileName, answers, saved, { timeZone });
    value = await report.attemptFile(() => read(report));
  }
  const { columns, questions, problems, passedOver } = report;
  return { value, columns, questions, problems, passedOver };
}

/** These say how a sender writes. All others are about what one file says, and are asked each time. */
const OF_THE_SENDER =
  /-(unit|column|order|direction)$|^(encoding|header|decimal|decimal-comma|car-length|mass|direction|tracks|side-by-side|unnamed-train|locomotive|place|rail-range|day|first-day|time-form)$/;
/** To heed a caution once more is safe. To set it aside once more is not. */
const CAUTIONS = ['caution', 'danger', 'defect', 'hold', 'notice'];

const stillHolding = (saved: Answers, { questions }: Report): Answers =>
  Object.fromEntries(
    Object.entries(saved).filter(
      ([key, answer]) =>
        (OF_THE_SENDER.test(key) || (CAUTIONS.includes(key) && answer === 'apply')) &&
        (questions.find((asked) => asked.key === key)?.choices.some(({ value }) => value === answer) ?? true),
    ),
  );
