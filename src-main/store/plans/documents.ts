/**
 * The documents of a yard's revisions. Each names all wagons of the yard, and says much the same as the one before.
 * So most are stored only as their difference from that one.
 */
import { constants, inflateSync, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import type { Database } from '../database.ts';
import { checked, pack } from '../documents.ts';

/** One in so many stands alone, which bounds what must be unpacked to read any. */
const MOST_IN_A_ROW = 32;
/** The plan in force and the one that the crews have. Each tick reads them again. */
const KEPT_OPEN = 2;
const PARAMS = { [constants.ZSTD_c_compressionLevel]: 12, [constants.ZSTD_c_checksumFlag]: 1 };

interface Packed {
  baseId: number | null;
  document: Buffer;
}

const packedOf = (db: Database, id: number): Packed =>
  db.all<Packed>('SELECT base_id AS baseId, document FROM revisions WHERE id = ?', id)[0];

function jsonOf(db: Database, { baseId, document }: Packed, base?: Buffer): Buffer {
  const dictionary = baseId && (base ?? jsonOf(db, packedOf(db, baseId)));
  return checked(() => (dictionary ? zstdDecompressSync(document, { dictionary }) : inflateSync(document)));
}

/** Throws `Damage` unless every document passes its checksum. */
export function checkRevisions(db: Database): void {
  let last: { id: number; json: Buffer } | undefined;
  for (const id of db.column<number>(`SELECT id FROM revisions ORDER BY method = 'train', yard_id, id`)) {
    const packed = packedOf(db, id);
    last = { id, json: jsonOf(db, packed, last?.id === packed.baseId ? last.json : undefined) };
  }
}

export function packAfter(
  db: Database,
  before: { id: number; revision: number } | undefined,
  value: object,
): Packed {
  if (!before || before.revision % MOST_IN_A_ROW === 0) return { baseId: null, document: pack(value) };
  const dictionary = jsonOf(db, packedOf(db, before.id));
  return {
    baseId: before.id,
    document: zstdCompressSync(JSON.stringify(value), { dictionary, params: PARAMS }),
  };
}

const lastRead = new WeakMap<Database, { document: Buffer; json: Buffer; value: unknown }[]>();

export function documentOf<Value>(db: Database, id: number): Value {
  const packed = packedOf(db, id);
  const open = lastRead.get(db) ?? [];
  const known = open.find(({ document }) => document.equals(packed.document));
  const base = packed.baseId && !known ? packedOf(db, packed.baseId).document : undefined;
  const json = known?.json ?? jsonOf(db, packed, open.find(({ document }) => base?.equals(document))?.json);
  const read = known ?? { ...packed, json, value: JSON.parse(json.toString()) };
  lastRead.set(db, [read, ...open.filter((other) => other !== read)].slice(0, KEPT_OPEN));
  return read.value as Value;
}
