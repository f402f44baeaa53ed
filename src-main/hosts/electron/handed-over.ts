/** Wagon lists that the app is started with, as by "Open with". */
import { readFile, stat } from 'node:fs/promises';
import { basename, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { FileData, Result } from '../../../shared/api.ts';
import { tooLarge, MAX_FILE_BYTES } from '../../../shared/model/reading.ts';
import { Refusal } from '../../../shared/model/refusal.ts';
import { inEachLanguage } from '../../../shared/model/text.ts';
import { WORDS } from './words.ts';

/** A Linux desktop names files by URL. Where the app is not packaged, its own folder comes first. */
export const pathsGiven = (): string[] =>
  process.argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .slice(process.defaultApp ? 1 : 0)
    .map((argument) => (argument.startsWith('file:///') ? fileURLToPath(argument) : resolve(argument)));

async function read(path: string): Promise<FileData> {
  const name = basename(path);
  const found = await stat(path).catch(() => undefined);
  if (found && found.size > MAX_FILE_BYTES) throw new Refusal('input', tooLarge(name));
  const base64 = found?.isFile() ? await readFile(path, 'base64').catch(() => undefined) : undefined;
  if (base64 !== undefined) return { name, base64 };
  throw new Refusal(
    'input',
    inEachLanguage((language) => WORDS[language].unreadable(path)),
  );
}

export const readAll = (paths: string[]): Promise<Result<FileData[]>> =>
  Promise.all(paths.map(read)).then(
    (value) => ({ ok: true, value }),
    ({ kind, text }: Refusal) => ({ ok: false, kind, text }),
  );
