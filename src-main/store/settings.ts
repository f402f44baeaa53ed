import type { ReadOptions } from '../../shared/model/reading.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/model/settings.ts';
import type { Choices } from '../manifests/reading.ts';
import type { Database } from './database.ts';

type Columns = NonNullable<ReadOptions['columns']>;
type Answers = NonNullable<ReadOptions['answers']>;

const parsed = <Value>(rows: { key: string; json: string }[]): Record<string, Value> =>
  Object.fromEntries(rows.map(({ key, json }) => [key, JSON.parse(json)]));

export const getSettings = (db: Database): Settings => ({
  ...DEFAULT_SETTINGS,
  ...parsed(db.all('SELECT name AS key, value AS json FROM settings')),
});

/** Touches only the settings that are named; `null` takes one back to its default. */
export function saveSettings(
  db: Database,
  changes: { [Name in keyof Settings]?: Settings[Name] | null },
): void {
  for (const [name, value] of Object.entries(changes)) {
    if (value === null || value === undefined) db.run('DELETE FROM settings WHERE name = ?', name);
    else db.run('REPLACE INTO settings VALUES (?, ?)', name, JSON.stringify(value));
  }
}

/** Answers share the table of columns, under their signature with this before it. */
const ANSWERS = 'answers ';

const rememberedColumns = (db: Database): Record<string, Columns> =>
  parsed(
    db.all(
      'SELECT signature AS key, columns AS json FROM column_choices WHERE signature NOT LIKE ?',
      `${ANSWERS}%`,
    ),
  );

const rememberedAnswers = (db: Database): Record<string, Answers> =>
  parsed(
    db.all(
      'SELECT substr(signature, ?) AS key, columns AS json FROM column_choices WHERE signature LIKE ?',
      ANSWERS.length + 1,
      `${ANSWERS}%`,
    ),
  );

export const rememberedChoices = (db: Database): Choices => ({
  remembered: rememberedColumns(db),
  rememberedAnswers: rememberedAnswers(db),
});

export function rememberAnswers(db: Database, signature: string, answers: Answers): void {
  const all = { ...rememberedAnswers(db)[signature], ...answers };
  db.run('REPLACE INTO column_choices VALUES (?, ?)', ANSWERS + signature, JSON.stringify(all));
}

export function rememberColumns(db: Database, signature: string, columns: Columns): void {
  db.run('REPLACE INTO column_choices VALUES (?, ?)', signature, JSON.stringify(columns));
}
