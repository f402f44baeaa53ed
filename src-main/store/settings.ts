import type { ReadOptions } from '../../shared/model/reading.ts';
import { DEFAULT_SETTINGS, type Settings } from '../../shared/model/settings.ts';
import type { Database } from './database.ts';

type Columns = NonNullable<ReadOptions['columns']>;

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

export const rememberedColumns = (db: Database): Record<string, Columns> =>
  parsed(db.all('SELECT signature AS key, columns AS json FROM column_choices'));

export function rememberColumns(db: Database, signature: string, columns: Columns): void {
  db.run('REPLACE INTO column_choices VALUES (?, ?)', signature, JSON.stringify(columns));
}
