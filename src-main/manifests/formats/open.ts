import { refuse } from '../../../shared/cells/messages.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import type { Report } from '../report.ts';
import { lineOf, type Sheet } from '../table/sheet.ts';
import { TOP_ROWS } from '../table/tables.ts';
import type { Content, NamedFile } from './content.ts';
import { type HeaderCount, withLinesSplit } from './csv.ts';
import { decode } from './decode.ts';
import { refuseForeignBytes, refuseForeignText } from './foreign.ts';
import { isObject, parseJson, sheetOfRecords } from './json.ts';
import { readText } from './text.ts';

export type { NamedFile };

const WORKBOOK_SIGNATURE = /^(504b0304|d0cf11e0)/;
const PDF_SIGNATURE = '25504446';
/** Many programs write a web page or Excel's old XML, and call it xls. */
const MARKUP_WORKBOOK =
  /<(html|table)[\s>]|urn:schemas-microsoft-com:office:spreadsheet|opendocument\.spreadsheet/i;

/** Tells a file's format by its content, since endings are often wrong. */
export async function open(file: NamedFile, countHeaders: HeaderCount, report: Report): Promise<Content> {
  const bytes = bufferOf(file);
  if (!isMail(bytes)) return openDocument(file, countHeaders, report);
  const { readMail } = await import('./mail.ts');
  return readMail(bytes, openDocument, countHeaders, report);
}

function bufferOf({ bytes }: NamedFile): Buffer {
  if (bytes.length > LIMITS.fileBytes) refuse(messages.pastLimit(inMegabytes(LIMITS.fileBytes), 'megabytes'));
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A mail that was copied from the screen lacks the headers for programs, and is plain text. */
function isMail(bytes: Buffer): boolean {
  const [head] = bytes.toString('latin1', 0, 100_000).split(/\r?\n\r?\n/, 1);
  return (
    /^(\xef\xbb\xbf)?([\w-]+:|From )/.test(head) &&
    /^(MIME-Version|Content-Type|Content-Transfer-Encoding|Message-ID):/im.test(head)
  );
}

async function openDocument(file: NamedFile, countHeaders: HeaderCount, report: Report): Promise<Content> {
  const tables = (sheets: Sheet[]): Content => ({
    format: 'sheets',
    sheets: sheets.map((sheet) => withLinesSplit(sheet, countHeaders, report)),
  });
  const bytes = bufferOf(file);
  const signature = bytes.toString('hex', 0, 4);
  refuseForeignBytes(bytes);
  if (signature === PDF_SIGNATURE) {
    const sheet = await (await import('./pdf.ts')).readPdf(bytes, countHeaders, report);
    refuseForeignText(sheet.rows.slice(0, TOP_ROWS).map(lineOf).join('\n'));
    return tables([sheet]);
  }
  if (WORKBOOK_SIGNATURE.test(signature)) return tables(await openWorkbook(bytes, report));

  const text = bytes.length === 0 ? '' : decode(bytes, countHeaders, report);
  const start = text.trimStart().slice(0, 4096);
  if (start === '') refuse(messages.empty);
  refuseForeignText(start);
  if (/^<[?!a-z]/i.test(start)) {
    return MARKUP_WORKBOOK.test(start)
      ? tables(await openWorkbook(text.trimStart(), report))
      : { format: 'xml', text: text.trimStart() };
  }
  if (/^(\{|\[\s*[[\]{"])/.test(start) || /\.json$/i.test(file.name)) return openJson(text);
  return tables([readText(text, countHeaders, report)]);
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
