import type { FileData } from '../../shared/api.ts';
import { toFileData } from '../app/files.ts';
import { words as app } from '../app/words.ts';

export const pastedFile = (text: string): File => new File([text], `${app.pasted}.tsv`);

export async function load(file: File): Promise<FileData> {
  return toFileData(file);
}
