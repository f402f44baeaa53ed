import { Refusal } from '../../shared/model/refusal.ts';
import type { Text } from '../../shared/model/text.ts';
import * as say from './wording.ts';

/** Damage that our own checks found. */
export class Damage extends Error {}

const LOCKS = /^SQLITE_(BUSY|LOCKED)/;

const codeOf = (error: unknown): string =>
  error instanceof Error && 'code' in error ? String(error.code) : '';

export const isDamage = (error: unknown): boolean =>
  error instanceof Damage || /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error));

export const isLock = (error: unknown): boolean => LOCKS.test(codeOf(error));

const CAUSES: [codes: RegExp, text: (file: string) => Text][] = [
  [/^(SQLITE_FULL|ENOSPC|EDQUOT|EFBIG)/, say.diskFull],
  [/^(SQLITE_IOERR|EIO)/, say.diskFailed],
  [LOCKS, say.busy],
  [/^EBUSY/, say.busy],
  [/^(SQLITE_(READONLY|CANTOPEN|PERM)|EACCES|EPERM|EROFS|ENOENT|ENOTDIR|EISDIR|EEXIST)/, say.outOfReach],
];

/** Turns a failure of the disk or of SQLite into words for the user, and passes any other error on. */
export function explained(error: unknown, file: string): unknown {
  const text = CAUSES.find(([codes]) => codes.test(codeOf(error)))?.[1];
  return text ? new Refusal('storage', text(file), { cause: error }) : error;
}
