import { mkdir, realpath, writeFile } from 'node:fs/promises';
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Text } from '../../../shared/model/text.ts';

const NO_FOLDER = { en: 'its folder does not exist', de: 'Der Ordner existiert nicht' };
const NO_RIGHT = { en: 'you may not write there', de: 'Dort fehlt das Schreibrecht' };
const AN_INPUT = { en: 'it is one of the files being read', de: 'Sie ist eine der Eingabedateien' };

const CAUSES: Record<string, Text | undefined> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: NO_RIGHT,
  EPERM: NO_RIGHT,
  EROFS: NO_RIGHT,
  EISDIR: { en: 'it is a folder', de: 'Das ist ein Ordner' },
  EEXIST: { en: 'it is a file, not a folder', de: 'Das ist eine Datei, kein Ordner' },
  EBUSY: { en: 'another program has it open', de: 'Ein anderes Programm hat sie geöffnet' },
  ENOSPC: { en: 'the disk is full', de: 'Der Datenträger ist voll' },
};

const cannotWrite = (path: string, flag: string, cause: Text): Refusal =>
  new Refusal('input', {
    en: `Cannot write "${path}": ${cause.en}. Give ${flag} another path.`,
    de: `Die Datei „${path}“ lässt sich nicht schreiben: ${cause.de}. Geben Sie bei ${flag} einen anderen Pfad an.`,
  });

const refusing =
  (path: string, flag: string) =>
  ({ code = '', message }: NodeJS.ErrnoException): never => {
    throw cannotWrite(path, flag, CAUSES[code] ?? { en: message, de: message });
  };

export async function makeFolder(path: string, flag: string): Promise<void> {
  await mkdir(path, { recursive: true }).catch(refusing(path, flag));
}

/** Replaces an older file, but never one of `inputs`. `flag` is the one that gave the path. */
export async function writeOutput(
  path: string,
  bytes: Uint8Array,
  flag: string,
  inputs: string[],
): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [path, ...inputs].map((file) => realpath(file).catch(() => file)),
  );
  if (sources.includes(target)) throw cannotWrite(path, flag, AN_INPUT);
  await writeFile(path, bytes).catch(refusing(path, flag));
}
