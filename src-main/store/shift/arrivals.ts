import type { ShiftArrival } from '../../../shared/model/shift.ts';
import type { Train } from '../../../shared/model/train.ts';
import type { Database } from '../database.ts';
import { unpack } from '../documents.ts';

/** What the desk shows of an expected train, besides its cars. */
export function headingOf(db: Database, trainId: number): Pick<ShiftArrival, 'name' | 'arrival' | 'humpEnd'> {
  const [document] = db.column<Buffer>('SELECT document FROM trains WHERE id = ?', trainId);
  const { name, arrival, humpEnd = 'front' } = unpack<Train>(document);
  return { name, arrival, humpEnd };
}
