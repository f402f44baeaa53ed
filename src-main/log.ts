import { appendFileSync, existsSync, mkdirSync, renameSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { inspect } from 'node:util';
import { printable } from './printable.ts';

export interface Log {
  readonly file: string;
  info(message: string): void;
  error(message: string, cause?: unknown): void;
}

const FILE_BYTES = 1_000_000;
const OLD_FILES = 4;
const ENTRY_CHARACTERS = 10_000;

/** `shuntplan.log` becomes `shuntplan.log.1`, and so on; the oldest is dropped. */
function rotate(file: string): void {
  for (let age = OLD_FILES; age > 0; age--) {
    const newer = age === 1 ? file : `${file}.${age - 1}`;
    if (existsSync(newer)) renameSync(newer, `${file}.${age}`);
  }
}

/** A rotating log. It holds no file open, so several processes can share it, and it never throws. */
export function openLog(file: string): Log {
  function write(level: string, message: string): void {
    // Indented, so that a line break in a user's text cannot pass for an entry.
    const entry = printable(message.slice(0, ENTRY_CHARACTERS).replace(/\r\n?|\n/g, '\n  '));
    try {
      mkdirSync(dirname(file), { recursive: true });
      if ((statSync(file, { throwIfNoEntry: false })?.size ?? 0) >= FILE_BYTES) rotate(file);
      appendFileSync(file, `${new Date().toISOString()} ${level} ${entry}\n`);
    } catch {
      // On a full disk, the message to the user matters more than its record here.
    }
  }

  return {
    file,
    info: (message) => write('INFO', message),
    error: (message, cause) =>
      write('ERROR', cause === undefined ? message : `${message}: ${inspect(cause)}`),
  };
}
