import type { Text } from './text.ts';

export type RefusalKind =
  /** A file or a value is wrong, and the text says what to change. */
  | 'input'
  /** The input is fine, but no plan fits the yard. */
  | 'no-fit'
  /** Another window or process changed or removed the record first. */
  | 'conflict'
  /** The disk or the database failed. */
  | 'storage'
  /** The worker process died, hung or ran out of memory. */
  | 'worker'
  /** A fault of our own. */
  | 'internal';

/** An error meant for the user: shown as it is, never with a stack trace. */
export class Refusal extends Error {
  readonly kind: RefusalKind;
  readonly text: Text;

  constructor(kind: RefusalKind, text: Text, options?: ErrorOptions) {
    super(text.en, options);
    this.name = 'Refusal';
    this.kind = kind;
    this.text = text;
  }
}
