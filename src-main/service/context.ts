import type { z } from 'zod';
import type { AppEvent, CallName, calls, Output } from '../../shared/api.ts';
import type { Log } from '../log.ts';
import type { Surroundings } from '../self-check/self-check.ts';
import type { Workers } from '../solving/workers.ts';
import type { DataFolder } from '../store/data-folder.ts';
import type { Storage } from '../store/storage.ts';
import type { History } from './history.ts';

/** What the calls work with. */
export interface Context {
  folder: DataFolder;
  storage: Storage;
  workers: Workers;
  history: History;
  /** The long calls under way, by the name that their window gave them. */
  runs: Map<string, AbortController>;
  log: Log;
  /** What the self-check needs beyond the workers. */
  surroundings: Omit<Surroundings, 'workers'>;
  emit(event: AppEvent): void;
}

export type Handler<Name extends CallName> = (
  input: z.output<(typeof calls)[Name]['input']>,
  context: Context,
) => Output<Name> | Promise<Output<Name>>;

export type Handlers = { [Name in CallName]: Handler<Name> };
