import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Text } from '../../../../shared/model/text.ts';
import type { Destinations } from '../../../../shared/solver/solution.ts';
import { onLine, wording } from './wording.ts';

const NEWLINE = 0x0a;

/** Strict, since two names with bytes it cannot read would become one destination. It drops a byte order mark. */
const utf8 = new TextDecoder('utf-8', { fatal: true });

/** Not `readline`, which also breaks at separators that JSON allows inside a string. */
export async function* linesOf(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let pieces: Buffer[] = [];
  for await (let chunk of input) {
    for (let end = chunk.indexOf(NEWLINE); end >= 0; end = chunk.indexOf(NEWLINE)) {
      yield Buffer.concat([...pieces, chunk.subarray(0, end)]);
      pieces = [];
      chunk = chunk.subarray(end + 1);
    }
    pieces.push(chunk);
  }
  yield Buffer.concat(pieces);
}

/** The train on a line, or undefined if the line is blank. */
export function readTrain(bytes: Buffer, line: number): Destinations | undefined {
  const refusal = (cause: Text): Refusal => new Refusal('input', onLine(line, cause));
  const attempt = <T>(read: () => T, cause: Text): T => {
    try {
      return read();
    } catch {
      throw refusal(cause);
    }
  };
  const text = attempt(() => utf8.decode(bytes), wording.notUtf8);
  if (text.trim() === '') return undefined;
  const train: unknown = attempt(() => JSON.parse(text), wording.notJson)?.train;
  if (!Array.isArray(train)) throw refusal(wording.noTrain);
  const bad = train.findIndex((destination) => !isDestination(destination));
  if (bad >= 0) throw refusal(wording.badDestination(bad + 1));
  return train;
}

/** Longer numbers are rounded when read, and different ones could become equal. */
const isDestination = (value: unknown): boolean =>
  typeof value === 'string' || (typeof value === 'number' && Math.abs(value) <= Number.MAX_SAFE_INTEGER);
