/** Does the actions from the number that it is sent, and prints a dot for each that the service confirms. */
import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { clientOf } from '../service/support/client.ts';
import { act } from './actions.ts';

const [{ dataDir, first }] = await once(process, 'message');
const { call } = clientOf(openService({ dataDir, startWorker: forkWorker }));
for (let n = first; n < first + 1000; n++) {
  await act(call, n);
  writeSync(1, '.');
}
