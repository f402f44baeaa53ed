import { z } from 'zod';
import { type AppEvent, type CallName, calls, type Result } from '../../shared/api.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { inEachLanguage } from '../../shared/model/text.ts';
import type { ReadClock } from '../../shared/model/time.ts';
import { type Log, openLog } from '../log.ts';
import { migrationsDir, version } from '../paths.ts';
import type { HostChecks } from '../self-check/self-check.ts';
import type { StartWorker } from '../solving/process.ts';
import { Workers } from '../solving/workers.ts';
import { DataFolder } from '../store/data-folder.ts';
import { readMigrations } from '../store/schema.ts';
import { Storage } from '../store/storage.ts';
import { appCalls, restore } from './app-calls.ts';
import type { Context, Handlers } from './context.ts';
import { departureCalls } from './departure-calls.ts';
import { fileCalls } from './file-calls.ts';
import { History } from './history.ts';
import { planCalls } from './compat/calls.ts';
import { pastCalls } from './past-calls.ts';
import { readingCalls } from './reading-calls.ts';
import { recordCalls } from './record-calls.ts';
import { reviewCalls } from './review/calls.ts';
import { studyCalls } from './review/studies.ts';
import { shiftCalls } from './plans/calls.ts';
import { standingCalls } from './standing-calls.ts';
import * as say from './wording.ts';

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

export interface ServiceOptions {
  dataDir: string;
  startWorker: StartWorker;
  hostChecks?: HostChecks;
  /** By default the computer's. */
  clock?: ReadClock;
}

const POLL_MS = 1000;
const BACKUP_CHECK_MS = 15 * 60_000;

const handlers: Handlers = {
  ...appCalls,
  ...recordCalls,
  ...planCalls,
  ...readingCalls,
  ...fileCalls,
  ...standingCalls,
  ...shiftCalls,
  ...reviewCalls,
  ...studyCalls,
  ...departureCalls,
  ...pastCalls,
};

function validated(schema: z.ZodType, input: unknown): unknown {
  const { success, data } = schema.safeParse(input);
  if (success) return data;
  const firstIssue = inEachLanguage((language) => {
    const [issue] = schema.safeParse(input, { error: z.locales[language]().localeError }).error?.issues ?? [];
    return [z.core.toDotPath(issue.path), issue.message].filter(Boolean).join(': ').slice(0, 500);
  });
  throw new Refusal('input', say.invalid(firstIssue));
}

function dispatch(name: string, input: unknown, context: Context): unknown {
  if (!Object.hasOwn(calls, name)) throw new Refusal('input', say.unknownCall(name.slice(0, 100)));
  const handler = handlers[name as CallName] as (input: unknown, context: Context) => unknown;
  return handler(validated(calls[name as CallName].input, input), context);
}

async function resultOf<Value>(what: string, work: () => Value, log: Log): Promise<Result<Awaited<Value>>> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    const refusal = error instanceof Refusal ? error : new Refusal('internal', say.ownFault(log.file));
    if (['storage', 'worker', 'internal'].includes(refusal.kind)) log.error(`${what} failed`, error);
    return { ok: false, kind: refusal.kind, text: refusal.text };
  }
}

function createContext(
  { dataDir, startWorker, hostChecks, clock }: ServiceOptions,
  listeners: Set<(event: AppEvent) => void>,
): Context {
  const folder = new DataFolder(dataDir);
  const log = openLog(folder.log);
  const workers = new Workers(startWorker);
  // A window that has gone must not turn a stored change into a failure.
  const emit = (event: AppEvent): void =>
    listeners.forEach((listener) => void resultOf('A listener', () => listener(event), log));
  const onChange = (): void => emit({ type: 'changed' });
  const storage = new Storage({
    folder,
    migrations: readMigrations(migrationsDir),
    workers,
    log,
    clock,
    onChange,
  });
  const surroundings = {
    hostChecks,
    openService: (dataDir: string) => openService({ dataDir, startWorker }),
  };
  return { folder, storage, workers, history: new History(), runs: new Map(), log, surroundings, emit };
}

/** A bad database does not make it throw: `database.status` tells of that. */
export function openService(options: ServiceOptions): Service {
  const listeners = new Set<(event: AppEvent) => void>();
  const context = createContext(options, listeners);
  const { storage, workers, log } = context;
  const pending = new Set<Promise<unknown>>();

  function attempt<Value>(what: string, work: () => Value): Promise<Result<Awaited<Value>>> {
    const result = resultOf(what, work, log).finally(() => pending.delete(result));
    pending.add(result);
    return result;
  }

  log.info(`Shuntplan ${version} started on ${process.platform}, Node ${process.versions.node}`);
  const backUp = (): void => void attempt('The daily backup', () => storage.backUpDaily());
  const poll = (): void => void attempt('Looking for changes', () => storage.poll());
  const timers = [setInterval(backUp, BACKUP_CHECK_MS).unref(), setInterval(poll, POLL_MS).unref()];
  backUp();

  return {
    log,
    call: (name, input) => attempt(name, () => dispatch(name, input, context)),
    listen(listener) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
    backUpTo: (path) => attempt('Backing up', () => storage.backUpTo(path)),
    restoreFrom: (path) => attempt('Restoring', () => restore(path, context)),
    async close() {
      timers.forEach(clearInterval);
      await workers.close();
      // A search that was cut short still stores its best.
      await Promise.all(pending);
      await storage.close();
    },
  };
}
