import Sqlite from 'better-sqlite3';
import { type ReadClock, systemClock, type Time, wallClock } from '../../shared/model/time.ts';

/**
 * SQLite plans a statement anew for each value of a parameter that a partial index might match, which takes fifteen
 * times as long as finding a row. It does not look into an expression.
 */
const withOpaqueParameters = (sql: string): string =>
  sql.replace(/'[^']*'|(\?|:\w+)/g, (text, parameter?: string) => (parameter ? `+${parameter}` : text));

/** One connection, which prepares each statement once. */
export class Database {
  readonly sqlite: Sqlite.Database;
  /** All that is stored or planned takes its time from here. */
  clock: ReadClock = systemClock;
  private readonly statements = new Map<string, Sqlite.Statement>();

  private remembered?: { stamp: string; value: unknown };
  private isWriting = false;

  constructor(file: string, options?: Sqlite.Options) {
    this.sqlite = new Sqlite(file, options);
    try {
      // With the rollback journal one file holds all the data, and EXTRA makes a commit outlast a power cut.
      this.sqlite.exec('PRAGMA synchronous = EXTRA; PRAGMA fullfsync = ON; PRAGMA foreign_keys = ON');
    } catch (error) {
      this.sqlite.close();
      throw error;
    }
  }

  now(): Time {
    return wallClock(this.clock());
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.prepared(sql).get(...values) as Row | undefined;
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.prepared(sql).all(...values) as Row[];
  }

  /** The first column of each row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.all<object>(sql, ...values).map((row) => Object.values(row)[0]);
  }

  /** For very many rows, which are read several times faster as one text. `row` is the SQL for the JSON of each. */
  many<Row>(row: string, from: string, ...values: unknown[]): Row[] {
    const [rows] = this.column<string | null>(`SELECT group_concat(${row}) FROM ${from}`, ...values);
    return JSON.parse(`[${rows ?? ''}]`);
  }

  /** Returns the id of the row, if it inserted one. */
  run(sql: string, ...values: unknown[]): number {
    return Number(this.prepared(sql).run(...values).lastInsertRowid);
  }

  /** Through this connection, since it was opened. */
  get rowsChanged(): number {
    return this.column<number>('SELECT total_changes()')[0];
  }

  pragma(name: 'application_id' | 'user_version' | 'data_version'): number {
    return this.sqlite.pragma(name, { simple: true }) as number;
  }

  /** Sees one state of the data, whatever other processes do meanwhile. */
  read<Value>(work: () => Value): Value {
    return this.sqlite.transaction(work).deferred();
  }

  /** All or nothing, and on the disk when it returns. No other process writes in between. */
  write<Value>(work: () => Value): Value {
    const was = this.isWriting;
    this.isWriting = true;
    try {
      return this.sqlite.transaction(work).immediate();
    } finally {
      this.isWriting = was;
    }
  }

  /** Gives the last value again if it has the same `key` and no process has changed a row since. */
  remember<Value>(key: string, read: () => Value): Value {
    const stamp = `${key} ${this.rowsChanged} ${this.pragma('data_version')}`;
    if (this.remembered?.stamp === stamp) return this.remembered.value as Value;
    const value = read();
    // What a write has seen may yet be rolled back.
    if (!this.isWriting) this.remembered = { stamp, value };
    return value;
  }

  close(): void {
    this.sqlite.close();
  }

  private prepared(sql: string): Sqlite.Statement {
    const statement = this.statements.get(sql) ?? this.sqlite.prepare(withOpaqueParameters(sql));
    this.statements.set(sql, statement);
    return statement;
  }
}
