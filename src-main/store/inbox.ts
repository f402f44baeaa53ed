/** The folder into which other programs, or people, drop wagon lists. */
import { existsSync, lstatSync, mkdirSync, readdirSync, readFileSync, renameSync } from 'node:fs';
import { join, parse } from 'node:path';
import type { FileData } from '../../shared/api.ts';
import type { InboxFile } from '../../shared/calls/reading.ts';
import { MAX_FILE_BYTES, tooLarge } from '../../shared/model/reading.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';

/** A file that has changed more lately may still be being written. */
const SETTLED_MS = 1500;
/** Hidden files, an office program's locks, and downloads under way. */
const NO_LIST = /^[.~]|\.(tmp|part|crdownload)$|^(thumbs\.db|desktop\.ini)$/i;
const DONE = 'done';

const hasChanged = (name: string): Text => ({
  en: `${name} has been changed or taken out of the inbox. Look at the inbox again.`,
  de: `${name} wurde geändert oder aus dem Eingangsordner genommen. Sehen Sie sich den Ordner erneut an.`,
});

const outOfReach = (folder: string, cause: string): Text => ({
  en: `The inbox ${folder} cannot be used (${cause}). Check the folder and its rights, and close a list that is open in another program.`,
  de: `Der Eingangsordner ${folder} ist nicht nutzbar (${cause}). Prüfen Sie den Ordner und seine Rechte, und schließen Sie eine Liste, die ein anderes Programm geöffnet hat.`,
});

export class Inbox {
  readonly folder: string;

  constructor(folder: string) {
    this.folder = folder;
  }

  /** The oldest first. */
  list(): InboxFile[] {
    return this.attempt(() => {
      mkdirSync(this.folder, { recursive: true });
      return readdirSync(this.folder)
        .flatMap((name) => {
          const stats = lstatSync(join(this.folder, name), { throwIfNoEntry: false });
          const isOffered =
            stats?.isFile() && !NO_LIST.test(name) && Math.abs(Date.now() - stats.mtimeMs) > SETTLED_MS;
          return stats && isOffered ? { name, changedMs: stats.mtimeMs } : [];
        })
        .sort((a, b) => a.changedMs - b.changedMs);
    });
  }

  read(file: InboxFile): FileData {
    const path = this.pathOf(file);
    if (this.attempt(() => lstatSync(path).size) > MAX_FILE_BYTES)
      throw new Refusal('input', tooLarge(file.name));
    return { name: file.name, base64: this.attempt(() => readFileSync(path, 'base64')) };
  }

  /** Moves a file into `done`, beside any of the same name. */
  putAway(file: InboxFile): void {
    const path = this.pathOf(file);
    const { name, ext } = parse(file.name);
    let target = join(this.folder, DONE, file.name);
    for (let count = 2; existsSync(target); count++)
      target = join(this.folder, DONE, `${name} (${count})${ext}`);
    this.attempt(() => {
      mkdirSync(join(this.folder, DONE), { recursive: true });
      renameSync(path, target);
    });
  }

  /** Only a file that is offered, and as it was offered: a corrected list of the same name must not go unseen. */
  private pathOf({ name, changedMs }: InboxFile): string {
    if (!this.list().some((file) => file.name === name && file.changedMs === changedMs))
      throw new Refusal('conflict', hasChanged(name));
    return join(this.folder, name);
  }

  private attempt<Value>(work: () => Value): Value {
    try {
      return work();
    } catch (error) {
      throw new Refusal('conflict', outOfReach(this.folder, (error as NodeJS.ErrnoException).code ?? ''));
    }
  }
}
