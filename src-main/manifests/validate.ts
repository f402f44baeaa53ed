import { z } from 'zod';
import { inEachLanguage } from '../../shared/model/text.ts';
import { messages, type Place } from './messages.ts';
import type { Report } from './report.ts';

const LOCALES = { en: z.locales.en().localeError, de: z.locales.de().localeError };

/** Gives what the schema makes of a value, or reports each field that it rejects. */
export function validated<Value>(
  schema: z.ZodType<Value>,
  value: unknown,
  place: Place,
  report: Report,
): Value | undefined {
  const result = schema.safeParse(value);
  if (result.success) return result.data;
  const issuesIn = (language: keyof typeof LOCALES): z.core.$ZodIssue[] =>
    schema.safeParse(value, { error: LOCALES[language] }).error?.issues ?? [];
  const issues = { en: issuesIn('en'), de: issuesIn('de') };
  issues.en.forEach(({ path }, index) => {
    const field = z.core.toDotPath(path);
    const cause = inEachLanguage((language) => issues[language][index].message);
    report.error(messages.badField(cause), { ...place, path: [place.path, field].filter(Boolean).join('.') });
  });
  return undefined;
}
