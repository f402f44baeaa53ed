import { refuse } from '../../../shared/cells/messages.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import type { Sheet } from '../table/sheet.ts';
import { type HeaderCount, readCsv, withLinesSplit } from './csv.ts';
import { decode } from './decode.ts';
import { isObject, parseJson, sheetOfRecords } from './json.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

export type Content =
  | { format: 'sheets'; sheets: Sheet[] }
  | { format: 'json'; value: unknown }
  | { format: 'xml'; text: string };

const WORKBOOK_SIGNATURE = /^(504b0304|d0cf11e0)/;
/** PDF, PNG, JPEG, gzip and RTF. */
const FOREIGN_SIGNATURE = /^(25504446|89504e47|ffd8ff|1f8b|7b5c7274)/;
/** Many programs write a web page or Excel's old XML, and call it xls. */
const MARKUP_WORKBOOK = /<(html|table)[\s>]|urn:schemas-microsoft-com:office:spreadsheet/i;

/** Tells a file's format by its content, since endings are often wrong. */
export async function open(file: NamedFile, countHeaders: HeaderCount, report: Report): Promise<Content> {
  if (file.bytes.length > LIMITS.fileBytes)
    refuse(messages.pastLimit(inMegabytes(LIMITS.fileBytes), 'megabytes'));
  const tables = (sheets: Sheet[]): Content => ({
    format: 'sheets',
    sheets: sheets.map((sheet) => withLinesSplit(sheet, countHeaders, report)),
  });
  const bytes = Buffer.from(file.bytes.buffer, file.bytes.byteOffset, file.bytes.length);
  const signature = bytes.toString('hex', 0, 4);
  if (FOREIGN_SIGNATURE.test(signature)) refuse(messages.unknownFormat);
  if (WORKBOOK_SIGNATURE.test(signature)) return tables(await openWorkbook(bytes, report));

  const text = bytes.length === 0 ? '' : decode(bytes, report);
  const start = text.trimStart().slice(0, 4096);
  if (start === '') refuse(messages.empty);
  if (/^<[?!a-z]/i.test(start)) {
    return MARKUP_WORKBOOK.test(start)
      ? tables(await openWorkbook(text.trimStart(), report))
      : { format: 'xml', text: text.trimStart() };
  }
  if (/^(\{|\[\s*[[\]{"])/.test(start) || /\.json$/i.test(file.name)) return openJson(text);
  return tables([readCsv(text, countHeaders, report)]);
}

async function openWorkbook(data: Buffer | string, report: Report): Promise<Sheet[]> {
  const { readWorkbook } = await import('./workbook.ts');
  return readWorkbook(data, report);
}

function openJson(text: string): Content {
  const value = parseJson(text);
  const isTable =
    Array.isArray(value) && value.length > 0 && value.every((item) => isObject(item) && !('cars' in item));
  return isTable ? { format: 'sheets', sheets: [sheetOfRecords(value)] } : { format: 'json', value };
}
