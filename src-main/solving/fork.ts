import { fork } from 'node:child_process';
import { workerEntry } from '../paths.ts';
import { type StartWorker, WORKER_HEAP_MB } from './process.ts';

/** Starts a worker as a child process of plain Node. */
export const forkWorker: StartWorker = () => {
  const child = fork(workerEntry, {
    execArgv: [`--max-old-space-size=${WORKER_HEAP_MB}`],
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  // A failed start or send is followed by 'close', which tells the listener.
  child.on('error', () => child.kill('SIGKILL'));
  return {
    send: (message) => child.send(message as object),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => child.once('close', listener),
    kill: () => child.kill('SIGKILL'),
  };
};
