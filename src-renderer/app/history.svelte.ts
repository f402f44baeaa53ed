import type { Undoable } from '../../shared/api.ts';
import { call } from './api.ts';
import { notices } from './notices.svelte.ts';
import { words } from './words.ts';

/** Takes one change back, and gives the way to make it again. */
export type Reversal = () => Promise<Reversal>;

interface Entry {
  label: string;
  /** In the order in which the changes were made. They are undone together. */
  reversals: Reversal[];
}

const reversalOf = (change: Undoable | Reversal): Reversal =>
  typeof change === 'function'
    ? change
    : async () => reversalOf(await call('history.undo', { undo: change.undo }));

/** For a change that the service has an opposite for, such as a tick. */
export const backAndForth =
  (back: () => Promise<unknown>, forth: () => Promise<unknown>): Reversal =>
  async () => {
    await back();
    return backAndForth(forth, back);
  };

/** What was done in this window, to undo and redo. */
class History {
  past = $state<Entry[]>([]);
  future = $state<Entry[]>([]);

  /** `label` says what was done: "Changed train 44871". */
  record(label: string, ...changes: (Undoable | Reversal)[]): void {
    this.past.push({ label, reversals: changes.map(reversalOf) });
    this.future = [];
  }

  /** For a change that is easy to regret: says so at once, and offers the way back. */
  announce(label: string, ...changes: (Undoable | Reversal)[]): void {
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
    const reversals: Reversal[] = [];
    try {
      for (const reverse of entry.reversals.toReversed()) reversals.push(await reverse());
    } finally {
      if (reversals.length > 0) to.push({ label: entry.label, reversals });
    }
    notices.show({ text: tell(entry.label), tone: 'good' });
  }
}

export const history = new History();
