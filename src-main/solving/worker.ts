/** The entry of a worker process. It does one task at a time. */
import type { EventEmitter } from 'node:events';
import { inspect, types } from 'node:util';
import { Worker } from 'node:worker_threads';
import { Refusal } from '../../shared/model/refusal.ts';
import { NEXT, type Order, type Reply } from './messages.ts';
import { tasks } from './tasks.ts';

type Message = Order | typeof NEXT;

let running: Generator<unknown> | undefined;

async function start({ task, args }: Order): Promise<Reply> {
  const value = await (tasks[task] as (...args: unknown[]) => Promise<unknown>)(...args);
  running = types.isGeneratorObject(value) ? value : undefined;
  return running ? advance() : { type: 'returned', value };
}

/** A task goes on only when asked to, so what it has yielded is safe with the parent whatever happens next. */
function advance(): Reply {
  const step = running?.next();
  return !step || step.done ? { type: 'returned' } : { type: 'yielded', value: step.value };
}

async function answer(message: Message): Promise<Reply> {
  try {
    return message === NEXT ? advance() : await start(message);
  } catch (error) {
    const detail = inspect(error);
    return error instanceof Refusal
      ? { type: 'refused', kind: error.kind, text: error.text, detail }
      : { type: 'failed', detail };
  }
}

/** A search keeps this thread too busy to hear of the parent's end, so another thread looks out for it. */
function dieWithParent(): void {
  const watch = `setInterval(() => {
    try {
      if (process.ppid === ${process.ppid} && process.kill(${process.ppid}, 0)) return;
    } catch {}
    process.kill(process.pid, 'SIGKILL');
  }, 250)`;
  new Worker(watch, { eval: true, execArgv: [] }).unref();
}

// Electron's utility process has a port to its parent, and is ended with it.
const { parentPort } = process as { parentPort?: EventEmitter & { postMessage(reply: Reply): void } };
if (parentPort) {
  parentPort.on('message', ({ data }: { data: Message }) => {
    void answer(data).then((reply) => parentPort.postMessage(reply));
  });
} else {
  process.on('message', (message: Message) => void answer(message).then((reply) => process.send?.(reply)));
  dieWithParent();
}
