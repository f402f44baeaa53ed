import { realpath, writeFile } from 'node:fs/promises';
import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Text } from '../../../../shared/model/text.ts';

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
  EBUSY: { en: 'another program has it open', de: 'Ein anderes Programm hat sie geöffnet' },
  ENOSPC: { en: 'the disk is full', de: 'Der Datenträger ist voll' },
};

const cannotWrite = (path: string, cause: Text): Refusal =>
  new Refusal('input', {
    en: `Cannot write "${path}": ${cause.en}. Give --pdf another path.`,
    de: `Die Datei „${path}“ lässt sich nicht schreiben: ${cause.de}. Geben Sie bei --pdf einen anderen Pfad an.`,
  });

/** Replaces an older file, but never one of `inputs`. */
export async function writePdfFile(path: string, pdf: Uint8Array, inputs: string[]): Promise<void> {
  const [target, ...sources] = await Promise.all(
    [path, ...inputs].map((file) => realpath(file).catch(() => file)),
  );
  if (sources.includes(target)) throw cannotWrite(path, AN_INPUT);
  await writeFile(path, pdf).catch(({ code = '', message }: NodeJS.ErrnoException) => {
    throw cannotWrite(path, CAUSES[code] ?? { en: message, de: message });
  });
}
