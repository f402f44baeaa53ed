import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { getRequestListener } from '@hono/node-server';
import type { Service } from '../../service/service.ts';
import { routes } from './routes.ts';

const LOOPBACK = '127.0.0.1';

export interface BrowserHost {
  /** What to open, with the token of this start. */
  address: string;
  close(): Promise<void>;
}

/** Serves the app to browsers on this PC. Port 0 takes a free one. */
export async function startServer(service: Service, port: number, pagesDir: string): Promise<BrowserHost> {
  const token = randomBytes(24).toString('hex');
  const answer = getRequestListener(routes(service, token, pagesDir).fetch, { overrideGlobalObjects: false });
  const server = createServer((request, response) => void answer(request, response));
  await once(server.listen(port, LOOPBACK), 'listening');
  return {
    address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}
