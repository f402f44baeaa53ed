/** Electron's fuses are bytes in its executable: a sentinel, a version, a count, and then a digit each. */
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import type { Text } from '../../shared/model/text.ts';
import { demand } from '../../shared/self-check/findings.ts';
import * as say from './wording.ts';

const SENTINEL = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX';
const DIGITS = 8;
const WIRE_BYTES = SENTINEL.length + 2 + DIGITS;

/** As electron-builder.yml sets them. */
const WANTED: [name: string, place: number, digit: '0' | '1'][] = [
  ['runAsNode', 0, '0'],
  ['enableNodeOptionsEnvironmentVariable', 2, '0'],
  ['enableNodeCliInspectArguments', 3, '0'],
  ['enableEmbeddedAsarIntegrityValidation', 4, '1'],
  ['onlyLoadAppFromAsar', 5, '1'],
  ['grantFileProtocolExtraPrivileges', 7, '0'],
];

/** In pieces, since the file has some 200 MB. */
async function digitsIn(file: string): Promise<string | undefined> {
  let text = '';
  for await (const piece of createReadStream(file, { encoding: 'latin1', highWaterMark: 2 ** 20 })) {
    text = text.slice(-WIRE_BYTES) + piece;
    const end = text.indexOf(SENTINEL) + WIRE_BYTES;
    if (end >= WIRE_BYTES && end <= text.length) return text.slice(end - DIGITS, end);
  }
  return undefined;
}

export async function checkFuses(executable: string): Promise<Text> {
  const framework = '../../Frameworks/Electron Framework.framework/Electron Framework';
  const file = executable.includes('.app/Contents/MacOS/') ? join(executable, framework) : executable;
  const digits = await digitsIn(file);
  demand(digits, say.noFuses(file));
  const wrong = WANTED.filter(([, place, digit]) => digits[place] !== digit).map(([name]) => name);
  demand(wrong.length === 0, say.wrongFuses(wrong));
  return say.fusesSet;
}
