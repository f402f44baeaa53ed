import type { FileData } from '../../shared/api.ts';
import { type Field, LIST_FIELDS, type ReadOptions, type Understanding } from '../../shared/model/reading.ts';
import { call } from '../app/api.ts';
import { isSound, load, problemsOf } from './files.ts';

const NOTHING: Understanding = { columns: [], questions: [], problems: [], passedOver: [] };

/** A file on its way in. It is read again whenever the user says how to understand it. */
export class FileReading<Content extends object> {
  readonly name: string;
  reading: Content & Understanding;
  busy = $state(true);

  readonly #data: Promise<FileData>;
  readonly #reader: (file: FileData, options: ReadOptions) => Promise<Content & Partial<Understanding>>;
  readonly #empty: Content;
  #options: ReadOptions = {};

  /** `empty` is the content until the file is read, and if it cannot be. */
  constructor(
    file: File,
    reader: (file: FileData, options: ReadOptions) => Promise<Content & Partial<Understanding>>,
    empty: Content,
  ) {
    this.name = file.name;
    this.reading = $state.raw({ ...NOTHING, ...empty });
    this.#data = load(file);
    this.#reader = reader;
    this.#empty = empty;
    void this.#read({});
  }

  get hasErrors(): boolean {
    return !isSound(this.reading.problems);
  }

  get isPending(): boolean {
    return this.reading.questions.some(({ isPending }) => isPending);
  }

  /** It may be stored. */
  get isSound(): boolean {
    return !this.hasErrors && !this.isPending;
  }

  answer(answers: Record<string, string>): Promise<void> {
    const questions = this.reading.questions.map((question) =>
      question.key in answers
        ? { ...question, answer: answers[question.key], isPending: undefined }
        : question,
    );
    this.reading = { ...this.reading, questions };
    return this.#read({ ...this.#options, answers: { ...this.#options.answers, ...answers } });
  }

  /** Most fields come from one column, so the one that had it is no longer read. */
  assign(key: string, field: Field | undefined): Promise<void> {
    const before = this.#readColumns;
    const columns = this.reading.columns.map((column) => {
      if (column.key === key) return { ...column, field };
      const isTaken = field && column.field === field && !LIST_FIELDS.includes(field);
      return isTaken ? { ...column, field: undefined } : column;
    });
    this.reading = { ...this.reading, columns };
    const unread = Object.fromEntries(Object.keys(before).map((other) => [other, null]));
    return this.#read({
      ...this.#options,
      columns: { ...this.#options.columns, ...unread, ...this.#readColumns },
    });
  }

  settleColumns(): Promise<void> {
    return this.#read({ ...this.#options, columns: { ...this.#options.columns, ...this.#readColumns } });
  }

  /** Keeps the user's choices for the next file with these headers. */
  async remember(): Promise<void> {
    const { columns, answers } = this.#options;
    const keys = this.reading.columns.map(({ key }) => key);
    const unread = Object.fromEntries(keys.map((key) => [key, null]));
    if (columns) await call('columns.remember', { columns: { ...unread, ...this.#readColumns } });
    if (answers && keys.length > 0) await call('answers.remember', { keys, answers });
  }

  get #readColumns(): Record<string, Field> {
    return Object.fromEntries(
      this.reading.columns.flatMap(({ key, field }) => (field ? [[key, field]] : [])),
    );
  }

  async #read(options: ReadOptions): Promise<void> {
    this.#options = options;
    this.busy = true;
    const reading = await this.#data
      .then((file) => this.#reader(file, options))
      .catch((error: unknown) => ({ ...this.reading, ...this.#empty, problems: problemsOf(error) }));
    if (options !== this.#options) return;
    this.reading = { ...NOTHING, ...reading };
    this.busy = false;
  }
}
