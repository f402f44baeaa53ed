import { forkWorker } from '../../../src-main/solving/fork.ts';

const idle = new Set();

function started() {
  const worker = { process: forkWorker(), isBusy: false, user: {} };
  worker.process.onMessage((reply) => {
    worker.isBusy = false;
    worker.user.onMessage?.(reply);
  });
  worker.process.onExit(() => {
    idle.delete(worker);
    worker.user.onExit?.();
  });
  return worker;
}

/** A real worker takes longer to start than most tests to run. So one that is not at work serves the next test too. */
export function reusedWorker() {
  const [worker = started()] = idle;
  const user = (worker.user = {});
  idle.delete(worker);
  return {
    send(message) {
      worker.isBusy = true;
      worker.process.send(message);
    },
    onMessage: (listener) => (user.onMessage = listener),
    onExit: (listener) => (user.onExit = listener),
    kill() {
      if (worker.isBusy) return worker.process.kill();
      worker.user = {};
      idle.add(worker);
      setImmediate(user.onExit);
    },
  };
}
