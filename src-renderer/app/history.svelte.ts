import type { Undoable } from '../../shared/api.ts';
import { call } from './api.ts';
import { notices } from './notices.svelte.ts';
import { words } from './words.ts';

interface Entry {
  label: string;
  /** In the order in which they were made. They are undone together. */
  changes: Undoable[];
}

/** This window's edits and deletions, to undo and redo. */
class History {
  past = $state<Entry[]>([]);
  future = $state<Entry[]>([]);

  /** `label` says what was done: "Changed train 44871". */
  record(label: string, ...changes: Undoable[]): void {
    this.past.push({ label, changes: changes.map(({ undo }) => ({ undo })) });
    this.future = [];
  }

  /** For a change that is easy to regret: says so at once, and offers the way back. */
  announce(label: string, ...changes: Undoable[]): void {
    this.record(label, ...changes);
    const entry = this.past.at(-1);
    const run = (): unknown => this.past.at(-1) === entry && this.undo();
    notices.show({ text: label, tone: 'good', action: { label: words.undo, run } });
  }

  clear(): void {
    this.past = [];
    this.future = [];
  }

  undo(): Promise<void> {
    return this.#reverse(this.past, this.future, words.undone);
  }

  redo(): Promise<void> {
    return this.#reverse(this.future, this.past, words.redone);
  }

  async #reverse(from: Entry[], to: Entry[], tell: (label: string) => string): Promise<void> {
    const entry = from.pop();
    if (!entry) return;
    const changes: Undoable[] = [];
    try {
      for (const change of entry.changes.toReversed()) changes.push(await call('history.undo', change));
    } finally {
      if (changes.length > 0) to.push({ label: entry.label, changes });
    }
    notices.show({ text: tell(entry.label), tone: 'good' });
  }
}

export const history = new History();
