import type { Database } from '../database.ts';

/** Many wagons share each entry, place and train. */
export function readingOnce<Value>(
  db: Database,
  read: (db: Database, id: number) => Value,
): (id: number) => Value {
  const values = new Map<number, Value>();
  return (id) => {
    let value = values.get(id);
    if (value === undefined) values.set(id, (value = read(db, id)));
    return value;
  };
}
