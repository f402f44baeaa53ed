import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import { refuse } from '../../../shared/cells/messages.ts';
import { messages } from '../messages.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import type { HeaderCount } from './csv.ts';

const BYTE_ORDER_MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };
const WESTERN = 'windows-1252';
/** Each with the names that the detector has for it. In a tie the earlier wins. */
const CODE_PAGES = {
  [WESTERN]: /1252|8859-1$/,
  'windows-1250': /1250|8859-2$/,
  'windows-1251': /1251/,
  'windows-1257': /1257/,
  'windows-1254': /1254|8859-9$/,
  'windows-1253': /1253|8859-7$/,
  'iso-8859-2': /8859-2$/,
  cp850: /850/,
  cp852: /852/,
  cp866: /866/,
  macintosh: /mac/,
  gbk: /GB/,
  shift_jis: /JIS/,
  'euc-kr': /KR/,
};
const GERMAN_OR_FRENCH = /^[ -~äöüßàâçéèêëîïôùûœ°º’–„“”\u00a0]*$/i;
/** A word takes its letters from one language. */
const LATIN_ALPHABETS = [
  'äöüß',
  'àâçéèêëîïôùûüœ',
  'àèéìòù',
  'áéíóúñü',
  'áàâãçéêíóôõú',
  'åäöæøé',
  'ąćęłńóśźż',
  'áäčďéěíĺľňóôŕřšťúůýž',
  'áéíóöőúüű',
  'ăâîşţ',
  'čćđšž',
  'āčēģīķļņšūžąęėįų',
  'çğıİöşü',
];
const SPELLINGS = [
  ...LATIN_ALPHABETS.map((letters) => new RegExp(`^(?=.*[a-z]|.$)[a-z${letters}]+$`, 'i')),
  /^\p{sc=Cyrillic}{2,}$/u,
  /^\p{sc=Greek}{2,}$/u,
  /^[\p{sc=Han}\p{sc=Hiragana}ァ-ー]{2,}$/u,
  /^\p{sc=Hangul}{2,}$/u,
];
/** Letters of one alphabet that its language never puts so, but a wrong code page does. */
const MISSPELT = /[ńćśź][aeiouy]|^[ńąęěů]|ñ(?![aeiouáéíóú])|[ìò](?=\p{L})|(?<=[^aeiouy])ş$/iu;
const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}/;

/** The text of a file, by its byte-order mark, its declaration or its look. */
export function decode(bytes: Buffer, countHeaders: HeaderCount, report: Report): string {
  const wide = wideEncoding(bytes);
  const text = wide ? iconv.decode(bytes, wide) : decodeNarrow(bytes, countHeaders, report);
  const start = text.slice(0, 4096);
  const controls = start.match(/[^\P{Cc}\s\0]/gu)?.length ?? 0;
  if (controls > 4 + start.length / 20) refuse(messages.unknownFormat);
  return text;
}

function wideEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  const marked = Object.entries(BYTE_ORDER_MARKS).find(([mark]) => start.startsWith(mark));
  if (marked) return marked[1];
  const sample = bytes.subarray(0, 400);
  const zeros = (parity: number): number =>
    sample.filter((byte, at) => byte === 0 && at % 2 === parity).length;
  const lead = (zeros(1) - zeros(0)) / sample.length;
  if (Math.abs(lead) < 0.2) return undefined;
  return lead > 0 ? 'utf-16le' : 'utf-16be';
}

function decodeNarrow(bytes: Buffer, countHeaders: HeaderCount, report: Report): string {
  if (isUtf8(bytes)) return iconv.decode(bytes, 'utf-8');
  const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1];
  if (declared && !/^utf/i.test(declared) && iconv.encodingExists(declared))
    return iconv.decode(bytes, declared);

  const words = wordsBeyondAscii(bytes);
  const isMixed = words.some((word) => isUtf8(word) && /[\xc3\xc5\xef]/.test(word.toString('latin1')));
  if (!isMixed) return iconv.decode(bytes, askCodePage(bytes, words, countHeaders, report));
  report.warn(messages.mixedEncodings);
  return decodeMixed(bytes);
}

/** A sample of the words that tell code pages apart. */
function wordsBeyondAscii(bytes: Buffer): Buffer[] {
  const words = new Set<string>();
  for (const [word] of bytes.toString('latin1').matchAll(/[A-Za-z\x80-\xff]{1,60}/g)) {
    if (/[\x80-\xff]/.test(word)) words.add(word);
    if (words.size === 200) break;
  }
  return [...words].map((word) => Buffer.from(word, 'latin1'));
}

/** For UTF-8 to which another program has added lines or letters in its own code page. */
function decodeMixed(bytes: Buffer): string {
  const binary = bytes.toString('latin1');
  const sequence = new RegExp(UTF8_SEQUENCE, 'y');
  const western = Array.from({ length: 256 }, (_, byte) => iconv.decode(Buffer.of(byte), WESTERN));
  const mended = Buffer.alloc(bytes.length * 3);
  let size = 0;
  for (let at = 0; at < bytes.length;) {
    sequence.lastIndex = at;
    const valid = bytes[at] < 0x80 ? 1 : (sequence.exec(binary)?.[0].length ?? 0);
    if (valid === 0) size += mended.write(western[bytes[at++]], size);
    for (const end = at + valid; at < end;) mended[size++] = bytes[at++];
  }
  return iconv.decode(mended.subarray(0, size), 'utf-8');
}

function isWellSpelt(word: string): boolean {
  const parts = word.split(/[°ºª’–\u00a0]|^[„“]|[“”]$/);
  const isWord = (part: string): boolean =>
    SPELLINGS.some((spelling) => spelling.test(part)) &&
    !/\p{Ll}(?![A-Z])\p{Lu}/u.test(part) &&
    !MISSPELT.test(part);
  return parts.every((part) => part === '' || isWord(part));
}

/** A wagon list has too few words for statistics alone, so these only choose among pages that spell words. */
function askCodePage(bytes: Buffer, words: Buffer[], countHeaders: HeaderCount, report: Report): string {
  const detected = chardet.analyse(bytes.subarray(0, 20_000));
  const readings = Object.entries(CODE_PAGES).map(([page, names]) => {
    const read = words.map((word) => iconv.decode(word, page));
    const confidence = detected.find(({ name }) => names.test(name))?.confidence ?? 0;
    return { page, read, confidence, spelt: read.filter(isWellSpelt).length, headers: countHeaders(read) };
  });
  const [western] = readings;
  const isPlain = western.spelt === words.length && western.read.every((word) => GERMAN_OR_FRENCH.test(word));
  const [best] = isPlain
    ? [western]
    : readings.toSorted((a, b) => b.spelt - a.spelt || b.headers - a.headers || b.confidence - a.confidence);

  const question = questions.encoding(readings.map(({ page, read }) => [page, read.slice(0, 3).join(', ')]));
  return report.ask(question, { assume: best.page, quietly: isPlain }) ?? best.page;
}
