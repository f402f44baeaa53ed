import { createHash } from 'node:crypto';
import { deflateSync, inflateSync } from 'node:zlib';
import { Damage } from './failures.ts';

export const pack = (value: unknown): Buffer => deflateSync(JSON.stringify(value));

export function checked<Value>(unpacking: () => Value): Value {
  try {
    return unpacking();
  } catch (cause) {
    throw new Damage('A stored document fails its checksum', { cause });
  }
}

export const unpack = <Value>(document: Buffer): Value =>
  checked(() => JSON.parse(inflateSync(document).toString()));

/** Values that say the same as leaving their field out. */
const DEFAULTS = new Map<string, unknown>([
  ['closed', false],
  ['occupiedM', 0],
  ['humpEnd', 'front'],
  ['remark', ''],
]);

function essence(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.length > 0 ? value.map(essence) : undefined;
  const fields = Object.entries(value)
    .filter(([name, field]) => field !== DEFAULTS.get(name))
    .map(([name, field]) => [name, essence(field)] as const)
    .filter(([, field]) => field !== undefined)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  return fields.length > 0 ? Object.fromEntries(fields) : undefined;
}

/** Equal for records that say the same. Digests are stored, so the way of taking them must not change. */
export const digestOf = (record: object): string =>
  createHash('sha256')
    .update(JSON.stringify(essence(record) ?? {}))
    .digest('base64url')
    .slice(0, 22);
