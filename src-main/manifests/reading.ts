/** What all readings share: the user's choices go in, and how the file was understood comes out. */
import type { ReadOptions, Understanding } from '../../shared/model/reading.ts';
import { Report } from './report.ts';
import { columnsSignature } from './signature.ts';

/** Those of today, and those saved earlier, by the `columnsSignature` of their file. */
export interface Choices extends ReadOptions {
  remembered?: Record<string, ReadOptions['columns']>;
  rememberedAnswers?: Record<string, ReadOptions['answers']>;
}

/** Bad input is never thrown: it is in the problems, with the columns and questions as far as they are known. */
export async function understand<Value>(
  fileName: string,
  { answers, rememberedAnswers }: Choices,
  read: (report: Report) => Promise<Value>,
): Promise<Understanding & { value?: Value }> {
  const report = new Report(fileName, answers);
  const value = await report.attemptFile(() => read(report));
  const { columns, questions, problems, passedOver } = report;
  // The headers are known only now, and some answers, such as the code page, are needed before them.
  const layout = rememberedAnswers?.[columnsSignature(columns.map(({ key }) => key))] ?? {};
  const saved = stillHolding(layout, report);
  if (questions.some(({ key }) => key in saved && answers?.[key] === undefined))
    return understand(fileName, { answers: { ...saved, ...answers } }, read);
  return { value, columns, questions, problems, passedOver };
}

/** These are about one list's wagons, not about how its sender writes. */
const ASKED_EACH_TIME = ['all-wagons', 'damage'];

const stillHolding = (saved: Record<string, string>, { questions }: Report): Record<string, string> =>
  Object.fromEntries(
    Object.entries(saved).filter(
      ([key, answer]) =>
        !ASKED_EACH_TIME.includes(key) &&
        (questions.find((asked) => asked.key === key)?.choices.some(({ value }) => value === answer) ?? true),
    ),
  );
