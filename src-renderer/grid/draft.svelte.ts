import { onDestroy } from 'svelte';
import { onCommands } from '../app/commands.svelte.ts';
import { history } from '../app/history.svelte.ts';
import { say } from '../app/language.ts';
import { beforeLeaving } from '../app/leaving.svelte.ts';
import { notices, textOf } from '../app/notices.svelte.ts';
import { type Save, Saver, type Stored } from './saver.ts';
import { words } from './words.ts';

/**
 * A stored record as the user sees it: edits show at once, and are saved one after the other.
 * Make it while a component initialises.
 */
export class Draft<Value> {
  #watched: { saver: Saver<Value> };

  constructor(loaded: () => Stored<Value>, save: Save<Value>) {
    const saver = new Saver(loaded, save, () => (this.#watched = { saver }));
    this.#watched = $state.raw({ saver });
    onCommands({ undo: () => this.#undo() });
    beforeLeaving(() => !saver.refused, { settled: () => saver.settled, discard: () => saver.discard() });
    // The editor may be taken off the screen unasked, so a failure, now or to come, must be told some other way.
    onDestroy(async () => {
      await saver.settled;
      if (saver.refused)
        notices.show({ text: words.notSaved(say(textOf(saver.refused.error))), tone: 'bad' });
    });
  }

  get value(): Value {
    return this.#watched.saver.value;
  }

  /** Why some edits could not be saved. They stay on screen until they are saved or discarded. */
  get failure(): unknown {
    return this.#watched.saver.refused?.error;
  }

  get state(): 'untouched' | 'saving' | 'saved' | 'conflict' | 'failed' {
    const { isSaving, refused, base, stored, hasSaved } = this.#watched.saver;
    if (isSaving) return 'saving';
    if (refused) return base?.version === stored.version ? 'failed' : 'conflict';
    return hasSaved ? 'saved' : 'untouched';
  }

  edit(value: Value): void {
    this.#watched.saver.edit(value);
  }

  /** After a conflict, this knowingly replaces what was stored from elsewhere. */
  retry(): void {
    this.#watched.saver.overwrite();
  }

  discard(): void {
    this.#watched.saver.discard();
  }

  /** Takes back the last edit, which must first be saved or have failed. */
  async #undo(): Promise<void> {
    await this.#watched.saver.settled;
    if (this.failure) this.discard();
    else await history.undo();
  }
}
