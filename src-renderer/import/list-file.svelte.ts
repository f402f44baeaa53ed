import type { FileData } from '../../shared/api.ts';
import type { Field, Reading, ReadOptions } from '../../shared/model/reading.ts';
import type { Train } from '../../shared/model/train.ts';
import { call } from '../app/api.svelte.ts';
import { isSound, load, problemsOf } from './files.ts';

/** A wagon list on its way in. It is read again whenever the user says how to understand it. */
export class ListFile {
  readonly name: string;
  reading = $state.raw<Reading>({ trains: [], columns: [], questions: [], problems: [] });
  busy = $state(true);

  readonly #data: Promise<FileData>;
  #options: ReadOptions = {};

  constructor(file: File) {
    this.name = file.name;
    this.#data = load(file);
    void this.#read({});
  }

  get trains(): Train[] {
    return this.reading.trains;
  }

  get isSound(): boolean {
    return isSound(this.reading.problems);
  }

  rename(index: number, name: string): void {
    this.reading = { ...this.reading, trains: this.trains.with(index, { ...this.trains[index], name }) };
  }

  answer(question: string, answer: string): Promise<void> {
    const questions = this.reading.questions.map((other) =>
      other.key === question ? { ...other, answer } : other,
    );
    this.reading = { ...this.reading, questions };
    return this.#read({ ...this.#options, answers: { ...this.#options.answers, [question]: answer } });
  }

  /** A field comes from one column, so the one that had it is no longer read. */
  assign(key: string, field: Field | undefined): Promise<void> {
    const columns = this.reading.columns.map((column) => {
      if (column.key === key) return { ...column, field };
      return column.field === field ? { ...column, field: undefined } : column;
    });
    this.reading = { ...this.reading, columns };
    const fields = Object.fromEntries(columns.map((column) => [column.key, column.field ?? null]));
    return this.#read({ ...this.#options, columns: fields });
  }

  async rememberColumns(): Promise<void> {
    const { columns } = this.#options;
    if (columns) await call('columns.remember', { columns });
  }

  async #read(options: ReadOptions): Promise<void> {
    this.#options = options;
    this.busy = true;
    const reading = await this.#data
      .then((file) => call('trains.read', { file, options }))
      .catch((error: unknown): Reading => ({
        ...this.reading,
        trains: [],
        problems: problemsOf(error),
      }));
    if (options !== this.#options) return;
    this.reading = reading;
    this.busy = false;
  }
}
