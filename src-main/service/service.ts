import type { AppEvent, Result } from '../../shared/api.ts';
import type { Log } from '../log.ts';

/** Everything behind `shared/api.ts`. A host only carries calls and events to and from its windows. */
export interface Service {
  call(name: string, input: unknown): Promise<Result<unknown>>;
  /** Returns the function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void;
  backUpTo(path: string): Promise<Result<void>>;
  restoreFrom(path: string): Promise<Result<void>>;
  log: Log;
  close(): Promise<void>;
}
