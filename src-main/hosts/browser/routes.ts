/**
 * The page is `/?token=T`, and all that it loads or calls is under `/T/`. A cookie would not do:
 * browsers send it to every other port of 127.0.0.1 as well.
 */
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { type Context, Hono } from 'hono';
import { streamSSE } from 'hono/streaming';
import { z } from 'zod';
import type { AppEvent } from '../../../shared/api.ts';
import type { Service } from '../../service/service.ts';
import { pageFile } from '../pages.ts';
import { receiveBackup, sendBackup } from './backups.ts';
import { atMost, holderOf, ownOriginOnly, securityHeaders } from './guards.ts';
import { failed, malformed, noToken } from './refusals.ts';

/** A file of 20 MB in base64, and some room. */
const CALL_BYTES = 32 * 2 ** 20;
const BACKUP_BYTES = 64 * 2 ** 30;

const envelope = z.object({ input: z.unknown().optional() });

async function call(c: Context, service: Service, name: string): Promise<Response> {
  const body = envelope.safeParse(await c.req.json().catch(() => undefined));
  return body.success ? c.json(await service.call(name, body.data.input)) : malformed(c);
}

const events = (c: Context, service: Service): Response =>
  streamSSE(c, async (stream) => {
    const send = (event: AppEvent): void => void stream.writeSSE({ data: JSON.stringify(event) });
    const stop = service.listen(send);
    // The window may have missed something while it was not connected.
    send({ type: 'changed' });
    await new Promise<void>((resolve) => stream.onAbort(resolve));
    stop();
  });

export function routes(service: Service, token: string, pagesDir: string): Hono {
  const inQuery = holderOf(token, (c) => c.req.query('token'));
  const inPath = holderOf(token, (c) => c.req.param('token'));
  const app = new Hono();

  app.use(securityHeaders, ownOriginOnly);
  app.get('/', inQuery, async (c) => {
    const page = await readFile(join(pagesDir, 'index.html'), 'utf8');
    return c.html(page.replaceAll('="./', `="/${token}/`));
  });
  // Browsers ask for it unbidden.
  app.get('/favicon.ico', (c) => c.body(null, 204));

  app.use('/:token/*', inPath);
  app.post('/:token/api/calls/:name', atMost(CALL_BYTES), (c) => call(c, service, c.req.param('name')));
  app.get('/:token/api/events', (c) => events(c, service));
  app.post('/:token/api/backup', atMost(0), (c) => sendBackup(c, service));
  app.post('/:token/api/restore', atMost(BACKUP_BYTES), (c) => receiveBackup(c, service));
  app.get('/:token/*', (c) => pageFile(pagesDir, new URL(c.req.url).pathname.slice(token.length + 1)));

  app.notFound(noToken);
  app.onError((error, c) => {
    service.log.error('A request failed', error);
    return failed(c);
  });
  return app;
}
