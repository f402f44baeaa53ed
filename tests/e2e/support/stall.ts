/** Loaded into a real worker: a search reports its first plan, the others once the file `GATE` exists, and never ends. */
import { existsSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { isMainThread } from 'node:worker_threads';

if (isMainThread && process.send) {
  const send = process.send.bind(process);
  let plans = 0;
  process.send = async (reply) => {
    if (reply.type === 'returned' && plans > 0) return;
    if (reply.type === 'yielded' && plans++ > 0) while (!existsSync(process.env.GATE)) await setTimeout(20);
    send(reply);
  };
}
