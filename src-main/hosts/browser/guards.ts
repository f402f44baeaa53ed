import { createHash, timingSafeEqual } from 'node:crypto';
import type { HttpBindings } from '@hono/node-server';
import type { Context, MiddlewareHandler } from 'hono';
import { SECURITY_HEADERS } from '../pages.ts';
import { foreign, noLength, noToken, tooLarge } from './refusals.ts';

export const securityHeaders: MiddlewareHandler = async (c, next) => {
  await next();
  for (const [name, value] of Object.entries(SECURITY_HEADERS)) c.header(name, value);
};

/** Keeps out other sites, whether they call across origins or rebind their own name to this PC. */
export const ownOriginOnly: MiddlewareHandler<{ Bindings: HttpBindings }> = async (c, next) => {
  const { headers, socket } = c.env.incoming;
  const own = ['127.0.0.1', 'localhost']
    .map((name) => new URL(`http://${name}:${socket.localPort}`))
    .find(({ host }) => host === headers.host);
  return own && (headers.origin ?? own.origin) === own.origin ? next() : foreign(c);
};

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();

export const holderOf =
  (token: string, shown: (c: Context) => string | undefined): MiddlewareHandler =>
  async (c, next) =>
    timingSafeEqual(digest(shown(c) ?? ''), digest(token)) ? next() : noToken(c);

/** Decides by the declared length, to which Node holds a request, so nothing is read in vain. */
export const atMost =
  (bytes: number): MiddlewareHandler =>
  async (c, next) => {
    if (c.req.header('Transfer-Encoding')) return noLength(c);
    return Number(c.req.header('Content-Length') ?? 0) > bytes ? tooLarge(c) : next();
  };
