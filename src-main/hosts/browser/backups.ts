/** A browser cannot name a path, so a backup passes through a temporary file, never through memory. */
import { createReadStream } from 'node:fs';
import { mkdtemp, rm, stat, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { basename, dirname, join } from 'node:path';
import { Readable } from 'node:stream';
import type { Context } from 'hono';
import { inEachLanguage } from '../../../shared/model/text.ts';
import type { Service } from '../../service/service.ts';
import { backupName } from '../backup-name.ts';
import { noRoom } from './refusals.ts';

const temporary = async (name: string): Promise<string> =>
  join(await mkdtemp(join(tmpdir(), 'shuntplan-')), name);

const discard = (path: string): Promise<void> =>
  rm(dirname(path), { recursive: true, force: true, maxRetries: 3 }).catch(() => undefined);

export async function sendBackup(c: Context, service: Service): Promise<Response> {
  const name = backupName();
  const path = await temporary(name);
  const result = await service.backUpTo(path);
  if (!result.ok) {
    await discard(path);
    return c.json(result);
  }
  const { size } = await stat(path);
  const file = createReadStream(path).once('close', () => void discard(path));
  return c.body(Readable.toWeb(file) as ReadableStream, 200, {
    'Content-Type': 'application/vnd.sqlite3',
    'Content-Length': String(size),
    'Content-Disposition': `attachment; filename="${name}"`,
  });
}

export async function receiveBackup(c: Context, service: Service): Promise<Response> {
  const path = await temporary('backup.sqlite');
  try {
    await writeFile(path, c.req.raw.body ?? '');
    const result = await service.restoreFrom(path);
    if (result.ok) return c.json(result);
    // The user knows the file by its own name.
    const name = c.req.query('name') ?? basename(path);
    return c.json({
      ...result,
      text: inEachLanguage((language) => result.text[language].split(path).join(name)),
    });
  } catch (error) {
    service.log.error('A backup was not received', error);
    return noRoom(c);
  } finally {
    await discard(path);
  }
}
