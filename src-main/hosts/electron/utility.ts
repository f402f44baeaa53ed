import { utilityProcess } from 'electron';
import { workerEntry } from '../../paths.ts';
import { type StartWorker, WORKER_HEAP_MB } from '../../solving/process.ts';

/** Time enough for a virus scanner to look at the executable. */
const START_MS = 30_000;

/** Starts a worker as a utility process, which is possible only once the app is ready. */
export const utilityWorker: StartWorker = () => {
  const child = utilityProcess.fork(workerEntry, [], {
    serviceName: 'Shuntplan solver',
    // These are Chromium's switches, not Node's: a bare --max-old-space-size would be ignored.
    execArgv: [`--js-flags=--max-old-space-size=${WORKER_HEAP_MB}`],
    stdio: 'ignore',
  });
  // Out of memory, say. Unheard it would throw in the main process; 'exit' follows and tells the listener.
  child.on('error', () => undefined);
  // Before the process has spawned there is nothing to kill.
  const kill = (): unknown => child.kill() || child.once('spawn', () => child.kill());
  const ended = new Promise<unknown>((resolve) => {
    // Electron says nothing at all of a process that fails to start.
    const unstarted = setTimeout(() => resolve(kill()), START_MS);
    child.once('spawn', () => clearTimeout(unstarted)).once('exit', resolve);
  });
  return {
    send: (message) => child.postMessage(message),
    onMessage: (listener) => child.on('message', listener),
    onExit: (listener) => void ended.then(listener),
    kill,
  };
};
