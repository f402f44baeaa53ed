import { onDestroy } from 'svelte';
import { Refusal } from '../../shared/model/refusal.ts';
import { onCommands } from '../app/commands.svelte.ts';
import { history } from '../app/history.svelte.ts';
import { say } from '../app/language.ts';
import { beforeLeaving } from '../app/leaving.svelte.ts';
import { notices, textOf } from '../app/notices.svelte.ts';
import { words } from './words.ts';

export interface Stored<Value> {
  version: number;
  value: Value;
}

/** Saves `value` over `version`, and gives what is then stored. */
type Save<Value> = (value: Value, version: number) => Promise<Stored<Value>>;

/**
 * A stored record as the user sees it: edits show at once, and are saved one after the other.
 * Make it while a component initialises.
 */
export class Draft<Value> {
  /** Why the edits could not be saved. They stay on screen until they are saved or discarded. */
  failure = $state.raw<unknown>();

  readonly #loaded: () => Stored<Value>;
  readonly #save: Save<Value>;
  #unsaved = $state.raw<Value[]>([]);
  /** What the last save answered, until the reload that it causes has caught up. */
  #saved = $state.raw<Stored<Value>>();
  /** The version that the first unsaved edit was made on. Naming a newer one would overwrite others unnoticed. */
  #base = 0;
  #touched = $state(false);
  #left = false;
  #flushed = Promise.resolve();

  constructor(loaded: () => Stored<Value>, save: Save<Value>) {
    this.#loaded = loaded;
    this.#save = save;
    $effect(() => {
      if (this.#saved && loaded().version >= this.#saved.version) this.#saved = undefined;
    });
    onCommands({ undo: () => this.#undo() });
    beforeLeaving(() => !this.failure);
    onDestroy(() => this.#leave());
  }

  get #stored(): Stored<Value> {
    return this.#saved ?? this.#loaded();
  }

  get value(): Value {
    return this.#unsaved.at(-1) ?? this.#stored.value;
  }

  get state(): 'untouched' | 'saving' | 'saved' | 'conflict' | 'failed' {
    if (this.failure)
      return this.failure instanceof Refusal && this.failure.kind === 'conflict' ? 'conflict' : 'failed';
    if (this.#unsaved.length) return 'saving';
    return this.#touched ? 'saved' : 'untouched';
  }

  edit(value: Value): void {
    const idle = this.#unsaved.length === 0;
    if (idle) this.#base = this.#stored.version;
    this.#unsaved = [...this.#unsaved, value];
    if (idle) this.#flushed = this.#flush();
    else if (this.state === 'failed') this.retry();
  }

  /** After a conflict, this knowingly replaces what was stored from elsewhere. */
  retry(): void {
    if (this.state === 'conflict') this.#base = this.#loaded().version;
    this.#unsaved = this.#unsaved.slice(-1);
    this.failure = undefined;
    this.#flushed = this.#flush();
  }

  discard(): void {
    this.#unsaved = [];
    this.failure = undefined;
    this.#touched = false;
  }

  /** Takes back the last edit, which must first be saved or have failed. */
  async #undo(): Promise<void> {
    await this.#flushed;
    if (this.failure) this.discard();
    else await history.undo();
  }

  /** The editor is off the screen, so a failure, now or to come, must be told some other way. */
  #leave(): void {
    this.#left = true;
    if (this.failure) notices.show({ text: words.notSaved(say(textOf(this.failure))), tone: 'bad' });
  }

  async #flush(): Promise<void> {
    try {
      while (this.#unsaved.length) {
        this.#saved = await this.#save(this.#unsaved[0], this.#base);
        this.#base = this.#saved.version;
        this.#touched = true;
        this.#unsaved = this.#unsaved.slice(1);
      }
    } catch (error) {
      this.failure = error;
      if (this.#left) this.#leave();
    }
  }
}
