import type { FileData } from '../../shared/api.ts';
import type { Field, Reading, ReadOptions } from '../../shared/model/reading.ts';
import type { Train } from '../../shared/model/train.ts';
import { call } from '../app/api.ts';
import { isSound, load, problemsOf } from './files.ts';

/** A wagon list on its way in. It is read again whenever the user says how to understand it. */
export class ListFile {
  readonly name: string;
  reading = $state.raw<Reading>({ trains: [], columns: [], questions: [], problems: [] });
  busy = $state(true);

  readonly #data: Promise<FileData>;
  #options: ReadOptions = {};
  /** By a train's place and its name in the file, so that they outlast reading it again. */
  #names = $state.raw<Record<string, string>>({});

  readonly trains: Train[] = $derived(
    this.reading.trains.map((train, index) => ({
      ...train,
      name: this.#names[`${index} ${train.name}`] ?? train.name,
    })),
  );

  constructor(file: File) {
    this.name = file.name;
    this.#data = load(file);
    void this.#read({});
  }

  get isSound(): boolean {
    return isSound(this.reading.problems);
  }

  rename(index: number, name: string): void {
    this.#names = { ...this.#names, [`${index} ${this.reading.trains[index].name}`]: name };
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
    return this.settleColumns();
  }

  settleColumns(): Promise<void> {
    return this.#read({ ...this.#options, columns: this.#fields });
  }

  async rememberColumns(): Promise<void> {
    if (this.#options.columns) await call('columns.remember', { columns: this.#fields });
  }

  get #fields(): Record<string, Field | null> {
    return Object.fromEntries(this.reading.columns.map(({ key, field }) => [key, field ?? null]));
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
