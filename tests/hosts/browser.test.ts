import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { Server } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { startServer } from '../../src-main/hosts/browser/server.ts';
import { pageFile } from '../../src-main/hosts/pages.ts';
import { openService } from '../../src-main/service/service.ts';
import { forkWorker } from '../../src-main/solving/fork.ts';
import { scratch } from './support.ts';

const folder = scratch();
const pages = join(folder, 'pages');
const temporary = join(folder, 'temporary');
let service, host, port, token;

beforeAll(async () => {
  for (const name of ['pages/assets', 'pages-beside', 'temporary'])
    mkdirSync(join(folder, name), { recursive: true });
  writeFileSync(join(pages, 'index.html'), '<script src="./assets/main.js"></script>');
  writeFileSync(join(pages, 'assets/main.js'), 'the script');
  writeFileSync(join(folder, 'private.txt'), 'private');
  writeFileSync(join(folder, 'pages-beside/private.txt'), 'private');
  for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, temporary);

  service = openService({ dataDir: join(folder, 'data'), startWorker: forkWorker });
  host = await startServer(service, 0, pages);
  port = new URL(host.address).port;
  token = new URL(host.address).searchParams.get('token');
});

afterAll(async () => {
  await host.close();
  await service.close();
  vi.unstubAllEnvs();
});

/** Unlike `fetch`, this sends the path and the headers just as they are given. */
async function ask(path, { body, ...options } = {}) {
  const sent = request({ host: '127.0.0.1', port, path, agent: false, ...options }).end(body);
  const [response] = await once(sent, 'response');
  return { status: response.statusCode, headers: response.headers, body: await text(response) };
}

const api = (path, body) => fetch(`http://127.0.0.1:${port}/${token}/api/${path}`, { method: 'POST', body });
const call = async (name, input) => (await api(`calls/${name}`, JSON.stringify({ input }))).json();
const paper = async () => (await call('settings.get')).value.paper;

/** A request that would change the stored settings. */
const change = (shown, headers) =>
  ask(`/${shown}/api/calls/settings.save`, { method: 'POST', headers, body: '{"input":{"paper":"Letter"}}' });

describe('the holder of the token', () => {
  test('gets the page and what it loads, under a strict policy and with no cookie', async () => {
    const page = await ask(`/?token=${token}`);
    expect(page.headers['content-security-policy']).toMatch(/^default-src 'none'; script-src 'self';/);
    expect(page.headers['set-cookie']).toBeUndefined();
    expect(await ask(page.body.match(/src="(.+)"/)[1])).toMatchObject({ status: 200, body: 'the script' });
  });

  test('may use the name localhost', async () => {
    const headers = { host: `localhost:${port}`, origin: `http://localhost:${port}` };
    expect((await ask(`/?token=${token}`, { headers })).status).toBe(200);
  });

  test('hears of changes', async () => {
    const { body } = await fetch(`http://127.0.0.1:${port}/${token}/api/events`);
    const events = body.pipeThrough(new TextDecoderStream()).getReader();
    const changed = 'data: {"type":"changed"}\n\n';
    expect((await events.read()).value).toBe(changed);
    await call('settings.save', { theme: 'dark' });
    expect((await events.read()).value).toContain(changed);
    await events.cancel();
  });

  test('can send a file of 20 MB', async () => {
    const base64 = Buffer.alloc(20 * 2 ** 20).toString('base64');
    const response = await api(
      'calls/trains.read',
      JSON.stringify({ input: { file: { name: 'a.csv', base64 } } }),
    );
    expect(response.status).toBe(200);
  });

  test('takes a backup and restores it, leaving no temporary file', async () => {
    await call('settings.save', { lengthUnit: 'ft' });
    const backup = await api('backup');
    expect(backup.headers.get('Content-Disposition')).toMatch(/filename="shuntplan-[\d-]+\.sqlite"/);
    const bytes = await backup.bytes();
    await call('settings.save', { lengthUnit: 'm' });

    expect(await (await api('restore', bytes)).json()).toEqual({ ok: true });
    expect((await call('settings.get')).value.lengthUnit).toBe('ft');
    await expect.poll(() => readdirSync(temporary), { timeout: 30_000 }).toEqual([]);
  });

  test.each(['', 'not a database'])('cannot restore %j', async (content) => {
    const before = await call('settings.get');
    expect(await (await api('restore', content)).json()).toMatchObject({ ok: false });
    expect(await call('settings.get')).toEqual(before);
  });
});

describe('the server', () => {
  test('listens on loopback alone, with a new token for each start', async () => {
    const listen = vi.spyOn(Server.prototype, 'listen');
    const other = await startServer(service, 0, pages);
    expect(listen.mock.contexts.map((server) => server.address().address)).toEqual(['127.0.0.1']);
    expect(other.address).toMatch(/\?token=[0-9a-f]{48}$/);
    expect(other.address).not.toContain(token);
    listen.mockRestore();
    await other.close();
  });

  test.each([
    '/',
    '/?token=',
    '/?token=wrong',
    '/index.html',
    '/assets/main.js',
    '/wrong/assets/main.js',
    '/api/events',
    '/wrong/api/events',
  ])('refuses %s for want of the token', async (path) => {
    const { status, body } = await ask(path);
    expect(status).toBe(401);
    expect(body).toContain('Open the address that Shuntplan showed');
  });

  test('refuses calls and backups with a token that is almost right', async () => {
    for (const shown of [token.slice(1), `${token}0`, '0'.repeat(token.length), '']) {
      const { status, body } = await change(shown);
      expect([status, JSON.parse(body).ok]).toEqual([401, false]);
      expect((await ask(`/${shown}/api/backup`, { method: 'POST' })).status).toBe(401);
      expect((await ask(`/${shown}/api/restore`, { method: 'POST' })).status).toBe(401);
    }
    expect(await paper()).toBe('A4');
  });

  test.each([
    ['host', 'elsewhere.test:PORT'],
    ['host', '127.0.0.1.elsewhere.test:PORT'],
    ['host', '127.0.0.1:1'],
    ['origin', 'http://elsewhere.test:PORT'],
    ['origin', 'http://127.0.0.1:1'],
    ['origin', 'https://127.0.0.1:PORT'],
    ['origin', 'null'],
  ])('refuses the %s header %s, even with the token', async (name, value) => {
    const headers = { [name]: value.replace('PORT', port) };
    expect((await ask(`/?token=${token}`, { headers })).status).toBe(403);
    expect((await change(token, headers)).status).toBe(403);
    expect(await paper()).toBe('A4');
  });

  test.each([
    '../private.txt',
    '..%2fprivate.txt',
    '%2e%2e%2fprivate.txt',
    '..%5cprivate.txt',
    '..%252fprivate.txt',
    'assets/..%2f..%2fprivate.txt',
    '..%2fpages-beside/private.txt',
    'assets/main.js%00',
    '%ff',
    'assets',
  ])('has no file at %s', async (path) => {
    const { status, body } = await ask(`/${token}/${path}`);
    expect([401, 404]).toContain(status);
    expect(body).not.toContain('private');
    // Electron's app:// scheme answers through the same function.
    expect((await pageFile(pages, `/${path}`)).status).toBe(404);
  });

  test.each([
    ['calls/settings.get', 32 * 2 ** 20 + 1],
    ['restore', 64 * 2 ** 30 + 1],
    ['backup', 1],
  ])('refuses an oversized body for %s before it is sent', async (path, bytes) => {
    const { status } = await ask(`/${token}/api/${path}`, {
      method: 'POST',
      headers: { 'content-length': bytes },
    });
    expect(status).toBe(413);
  });

  test('refuses a body that does not tell its length', async () => {
    expect((await change(token, { 'transfer-encoding': 'chunked' })).status).toBe(411);
    expect(await paper()).toBe('A4');
  });

  test.each(['', '{', 'null', '[]'])('refuses the body %j', async (body) => {
    const response = await api('calls/settings.get', body);
    expect([response.status, (await response.json()).kind]).toEqual([400, 'input']);
  });

  test.each([
    ['settings.save', { paper: 'A0' }],
    ['settings.save', { unknown: 1 }],
    ['trains.get', { id: '1 OR 1=1' }],
    ['constructor', undefined],
    ['__proto__', undefined],
  ])('refuses the call %s with %j', async (name, input) => {
    expect(await call(name, input)).toMatchObject({ ok: false, kind: 'input' });
  });
});
