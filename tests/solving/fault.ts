/** Loaded into a real worker, it brings on `WORKER_FAULT` once the first plan has been sent. */
import { connect } from 'node:net';
import { isMainThread } from 'node:worker_threads';

const hoard = [];
const faults = {
  dies: () => process.kill(process.pid, 'SIGKILL'),
  hangs: () => {
    for (;;);
  },
  'runs out of memory': () => {
    for (;;) hoard.push(new Array(1_000_000).fill(0.5));
  },
};

if (isMainThread && process.argv[1].endsWith('worker.ts')) {
  const { WORKER_FAULT, LIFELINE_PORT } = process.env;
  if (WORKER_FAULT === 'cannot start') process.exit(1);
  // The system closes this connection when the process ends, whoever its parent is by then.
  const lifeline = LIFELINE_PORT && connect(Number(LIFELINE_PORT), '127.0.0.1');
  const fail = () => (lifeline ? lifeline.write('busy', faults[WORKER_FAULT]) : faults[WORKER_FAULT]());
  const send = process.send.bind(process);
  process.send = (reply) => send(reply, () => reply.type === 'yielded' && fail());
}
