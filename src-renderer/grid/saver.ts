import { isSame, rebased } from './rebase.ts';

export interface Stored<Value> {
  version: number;
  value: Value;
}

/** Saves `value` over `version`, and gives what is then stored. */
export type Save<Value> = (value: Value, version: number) => Promise<Stored<Value>>;

interface Edit<Value> {
  before: Value;
  after: Value;
}

/** Saves edits one after the other. One that is refused stays in sight, and does not hold up the good ones after it. */
export class Saver<Value> {
  /** What the edits were made on, or the last save answered. Naming a newer version would overwrite others unnoticed. */
  base?: Stored<Value>;
  /** The record with all its edits, where that could not be saved. */
  refused?: { value: Value; error: unknown };
  hasSaved = false;
  /** Until nothing is being saved. */
  settled = Promise.resolve();

  readonly #loaded: () => Stored<Value>;
  readonly #save: Save<Value>;
  readonly #onchange: () => void;
  #waiting: Edit<Value>[] = [];
  #answer?: Stored<Value>;

  constructor(loaded: () => Stored<Value>, save: Save<Value>, onchange: () => void) {
    this.#loaded = loaded;
    this.#save = save;
    this.#onchange = onchange;
  }

  get isSaving(): boolean {
    return this.#waiting.length > 0;
  }

  /** A save answers before the reload that it causes has caught up. */
  get stored(): Stored<Value> {
    const loaded = this.#loaded();
    if (this.#answer && loaded.version >= this.#answer.version) this.#answer = undefined;
    return this.#answer ?? loaded;
  }

  get value(): Value {
    return this.#waiting.at(-1)?.after ?? this.refused?.value ?? this.stored.value;
  }

  edit(after: Value): void {
    if (!this.isSaving && !this.refused) this.base = this.stored;
    this.#waiting.push({ before: this.value, after });
    if (this.#waiting.length === 1) this.settled = this.#flush();
    this.#onchange();
  }

  /** If the record was changed elsewhere, this knowingly replaces that. */
  overwrite(): void {
    this.base = this.stored;
    this.edit(this.value);
  }

  discard(): void {
    this.refused = undefined;
    this.hasSaved = false;
    this.#onchange();
  }

  async #flush(): Promise<void> {
    while (this.isSaving) {
      const { before, after } = this.#waiting[0];
      const base = this.base ?? this.stored;
      try {
        await this.#store(after, base);
        this.refused = undefined;
      } catch (error) {
        const alone = rebased(before, after, base.value);
        // Where this fails too, the refusal of the whole stands for it.
        if (!isSame(alone, after) && !isSame(alone, base.value))
          await this.#store(alone, base).catch(() => undefined);
        this.refused = { value: after, error };
      }
      this.#waiting.shift();
      this.#onchange();
    }
  }

  async #store(value: Value, { version }: Stored<Value>): Promise<void> {
    this.base = this.#answer = await this.#save(value, version);
    this.hasSaved = true;
  }
}
