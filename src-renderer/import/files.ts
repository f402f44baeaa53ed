import type { FileData } from '../../shared/api.ts';
import { refuse } from '../../shared/cells/messages.ts';
import { MAX_FILE_BYTES, type Problem, tooLarge } from '../../shared/model/reading.ts';
import { inEachLanguage } from '../../shared/model/text.ts';
import { toFileData } from '../app/files.ts';
import { textOf } from '../app/notices.svelte.ts';
import { words as app } from '../app/words.ts';
import { words } from './words.ts';

export const pastedFile = (text: string): File => new File([text], `${app.pasted}.txt`);

export async function load(file: File): Promise<FileData> {
  if (file.size > MAX_FILE_BYTES) refuse(tooLarge(file.name));
  return toFileData(file).catch(() => refuse(inEachLanguage(() => words.unreadable(file.name))));
}

/** A file that could not be read at all has that one problem. */
export const problemsOf = (error: unknown): Problem[] => [{ severity: 'error', text: textOf(error) }];

export const isSound = (problems: Problem[]): boolean =>
  problems.every(({ severity }) => severity !== 'error');
