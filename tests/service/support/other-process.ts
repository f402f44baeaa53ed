import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { clientOf } from './client.ts';

/** A service in another process. `fileLimitKb` makes the system fail its writes as a full disk does. */
export function openInOtherProcess(dataDir, { user = 'same', fileLimitKb = 0 } = {}) {
  const node = [process.execPath, join(import.meta.dirname, 'served.ts'), dataDir, user];
  const limit = ['sh', '-c', `ulimit -f ${fileLimitKb * 2} && exec "$@"`, 'sh'];
  const [command, ...args] = fileLimitKb ? [...limit, ...node] : node;
  const child = spawn(command, args, { stdio: ['ignore', 'inherit', 'inherit', 'ipc'] });
  const exited = once(child, 'exit');
  const waiting = [];
  child.on('message', ({ id, result }) => waiting[id](result));

  const call = (name, input) =>
    new Promise((resolve) => child.send({ id: waiting.push(resolve) - 1, name, input }));

  async function kill() {
    child.kill('SIGKILL');
    await exited;
  }

  onTestFinished(kill);
  return { ...clientOf({ call }), kill };
}
