/** A service in a process of its own, which answers its parent's calls. */
import Sqlite from 'better-sqlite3';
import { openService } from '../../../src-main/service/service.ts';
import { forkWorker } from '../../../src-main/solving/fork.ts';

const [dataDir, user] = process.argv.slice(2);
const NOBODY = 65534;

// Loads SQLite while the checkout can still be read.
new Sqlite(':memory:').close();
const service = openService({ dataDir, startWorker: forkWorker });
// Root would write into a read-only folder.
if (user === 'unprivileged' && process.getuid() === 0) process.setuid(NOBODY);

process.on('message', async ({ id, name, input }) => {
  const result = await (name === 'backUpTo' ? service.backUpTo(input) : service.call(name, input));
  process.send({ id, result });
});
process.on('disconnect', () => service.close());
