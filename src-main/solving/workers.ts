import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import { NEXT, type Order, type Reply, type TaskArgs, type TaskName, type TaskValue } from './messages.ts';
import type { StartWorker, WorkerProcess } from './process.ts';
import * as say from './wording.ts';

const QUEUED_DEADLINE_MS = 180_000;
const EXIT_WAIT_MS = 3000;

type Yielded<Name extends TaskName> = TaskValue<Name> extends Generator<infer Value> ? Value : never;
type Returned<Name extends TaskName> = TaskValue<Name> extends Generator ? undefined : TaskValue<Name>;

export interface RunOptions<Value> {
  /** After this long the worker counts as hung. */
  deadlineMs: number;
  signal?: AbortSignal;
  onYield?(value: Value): void;
}

/** A process, and whoever waits for its next reply. */
class Worker {
  private readonly process: WorkerProcess;
  private waiting?: PromiseWithResolvers<Reply>;
  private end?: Refusal;
  readonly exited: Promise<void>;

  constructor(process: WorkerProcess) {
    this.process = process;
    process.onMessage((reply) => this.waiting?.resolve(reply as Reply));
    this.exited = new Promise<void>((resolve) => process.onExit(resolve)).then(() => this.ended(say.died));
  }

  get alive(): boolean {
    return !this.end;
  }

  ask(message: Order | typeof NEXT): Promise<Reply> {
    if (this.end) return Promise.reject(this.end);
    this.waiting = Promise.withResolvers();
    this.process.send(message);
    return this.waiting.promise;
  }

  stop(why: Text): void {
    if (this.alive) this.process.kill();
    this.ended(why);
  }

  private ended(why: Text): void {
    this.end ??= new Refusal('worker', why);
    this.waiting?.reject(this.end);
  }
}

function valueOf(reply: Reply): unknown {
  if (reply.type === 'refused') throw new Refusal(reply.kind, reply.text, { cause: reply.detail });
  if (reply.type === 'failed') throw new Error(`A worker failed: ${reply.detail}`);
  return reply.value;
}

/** Gives each running task a process to itself, and keeps one warm for the next. */
export class Workers {
  private readonly start: StartWorker;
  private readonly all = new Set<Worker>();
  private spare?: Worker;
  private line: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(start: StartWorker) {
    this.start = start;
  }

  /** Fails with a refusal of the kind `worker` if the process dies, hangs or is cancelled. */
  async run<Name extends TaskName>(
    task: Name,
    args: TaskArgs<Name>,
    { deadlineMs, signal, onYield }: RunOptions<Yielded<Name>>,
  ): Promise<Returned<Name>> {
    if (this.closed) throw new Refusal('worker', say.closing);
    if (signal?.aborted) throw new Refusal('worker', say.cancelled);
    const worker = this.take();
    const cancel = (): void => worker.stop(say.cancelled);
    const deadline = setTimeout(() => worker.stop(say.hung), deadlineMs);
    signal?.addEventListener('abort', cancel);
    try {
      let reply = await worker.ask({ task, args });
      for (; reply.type === 'yielded'; reply = await worker.ask(NEXT))
        onYield?.(reply.value as Yielded<Name>);
      return valueOf(reply) as Returned<Name>;
    } finally {
      clearTimeout(deadline);
      signal?.removeEventListener('abort', cancel);
      if (this.spare?.alive) worker.stop(say.closing);
      else this.spare = worker;
    }
  }

  /** For short tasks that come in numbers, such as the files of a shift: they share one process, in turn. */
  queue<Name extends TaskName>(task: Name, args: TaskArgs<Name>): Promise<Returned<Name>> {
    const result = this.line.then(() => this.run(task, args, { deadlineMs: QUEUED_DEADLINE_MS }));
    this.line = result.catch(() => undefined);
    return result;
  }

  async close(): Promise<void> {
    this.closed = true;
    for (const worker of this.all) worker.stop(say.closing);
    // A process that never started never exits either.
    const patience = Promise.withResolvers<unknown>();
    const timer = setTimeout(patience.resolve, EXIT_WAIT_MS);
    await Promise.race([Promise.all([...this.all].map(({ exited }) => exited)), patience.promise]);
    clearTimeout(timer);
  }

  private take(): Worker {
    const { spare } = this;
    this.spare = undefined;
    if (spare?.alive) return spare;
    const worker = new Worker(this.start());
    this.all.add(worker);
    void worker.exited.then(() => this.all.delete(worker));
    return worker;
  }
}
