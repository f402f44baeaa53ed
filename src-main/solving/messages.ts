import type { RefusalKind } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import type { tasks } from './tasks.ts';

export type TaskName = keyof typeof tasks;
export type TaskArgs<Name extends TaskName> = Parameters<(typeof tasks)[Name]>;
export type TaskValue<Name extends TaskName> = Awaited<ReturnType<(typeof tasks)[Name]>>;

export interface Order {
  task: TaskName;
  args: unknown[];
}

/** Asks a task that yields for its next value. */
export const NEXT = 'next';

export type Reply =
  | { type: 'yielded'; value: unknown }
  | { type: 'returned'; value?: unknown }
  | { type: 'refused'; kind: RefusalKind; text: Text; detail: string }
  | { type: 'failed'; detail: string };
