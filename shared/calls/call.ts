/** What the tables of calls are written with. */
import { z } from 'zod';

export const object = z.strictObject;
export const nothing = z.undefined();
export const id = z.int().positive();
export const ids = z.array(id).min(1).max(1000);
export const version = z.int().positive();
/** Chosen by the window, to follow and cancel its own long call. */
export const run = z.string().min(1).max(64);
export const file = object({ name: z.string().min(1).max(255), base64: z.string() });

export type FileData = z.infer<typeof file>;

/** What `history.undo` takes to put back what a call changed. It lasts while the app runs. */
export interface Undoable {
  undo: string;
}

/** `output` is there for its type alone. */
export interface Call<Schema, Output> {
  input: Schema;
  output?: () => Output;
}

export const call = <Schema extends z.ZodType>(
  input: Schema,
): { gives<Output = void>(): Call<Schema, Output> } => ({ gives: () => ({ input }) });
