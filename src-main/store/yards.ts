import type { YardRecord } from '../../shared/model/records.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import { byName } from '../../shared/model/text.ts';
import type { Yard } from '../../shared/model/yard.ts';
import type { Database } from './database.ts';
import { digestOf, pack, unpack } from './documents.ts';
import { followRails } from './standing/rails.ts';
import * as say from './wording.ts';

interface YardRow {
  id: number;
  version: number;
  document: Buffer;
}

const toRecord = ({ id, version, document }: YardRow): YardRecord => ({
  id,
  version,
  yard: unpack(document),
});

export const listYards = (db: Database): YardRecord[] =>
  db
    .all<YardRow>('SELECT * FROM yards WHERE deleted = 0')
    .map(toRecord)
    .sort((a, b) => byName(a.yard.name, b.yard.name));

export function findYard(db: Database, id: number): YardRecord | undefined {
  const row = db.get<YardRow>('SELECT * FROM yards WHERE id = ? AND deleted = 0', id);
  return row && toRecord(row);
}

export function getYard(db: Database, id: number): YardRecord {
  const record = findYard(db, id);
  if (!record) throw new Refusal('conflict', say.gone.yard);
  return record;
}

export function addYard(db: Database, yard: Yard): number {
  const id = db.run('INSERT INTO yards (digest, document) VALUES (?, ?)', digestOf(yard), pack(yard));
  followRails(db, id, [], yard);
  return id;
}

/** Also brings back a deleted yard. */
export function saveYard(db: Database, id: number, yard: Yard): void {
  const [before] = db.column<Buffer>('SELECT document FROM yards WHERE id = ?', id);
  followRails(db, id, unpack<Yard>(before).rails, yard);
  db.run(
    'UPDATE yards SET version = version + 1, deleted = 0, digest = ?, document = ? WHERE id = ?',
    digestOf(yard),
    pack(yard),
    id,
  );
}

/** Its trains and plans go out of sight with it. */
export function deleteYard(db: Database, id: number): void {
  db.run('UPDATE yards SET version = version + 1, deleted = 1 WHERE id = ?', id);
}
