/** A saved e-mail: the list is in its text, or attached to it. */
import PostalMime from 'postal-mime';
import { cautionsIn } from '../../../shared/cells/cautions.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { Report } from '../report.ts';
import { filledCells } from '../table/sheet.ts';
import { TOP_ROWS } from '../table/tables.ts';
import type { Content, NamedFile } from './content.ts';
import type { HeaderCount } from './csv.ts';
import { textOutsideTables } from './html-marks.ts';

type Opener = (file: NamedFile, countHeaders: HeaderCount, report: Report) => Promise<Content>;

const [LF, CR] = [10, 13];
const MOST_ATTACHMENTS = 20;
/** What mail servers add, often under the word `Caution`. */
const BANNER =
  /originated (from )?outside|external (e-?mail|sender)|intended recipient|externe[nr]? (absender|e-mail)/i;

export async function readMail(
  bytes: Buffer,
  open: Opener,
  countHeaders: HeaderCount,
  report: Report,
): Promise<Content> {
  const {
    subject = '',
    text = '',
    html = '',
    attachments,
  } = await PostalMime.parse(bytes.includes('\n') ? bytes : bytes.map((byte) => (byte === CR ? LF : byte)), {
    maxNestingDepth: LIMITS.nesting,
  });
  const hasTable = /<table[\s>]/i.test(html);
  const lines = text && !hasTable ? text.split('\n', LIMITS.rows) : textOutsideTables(html);
  const bodies = [...(hasTable ? [`<html>${html}`] : []), text || lines.join('\n')].map((body) => ({
    name: 'e-mail',
    bytes: Buffer.from(body),
  }));

  // A trial run keeps what a logo or a signature would raise out of the report.
  async function isList(file: NamedFile): Promise<boolean> {
    const trial = new Report(file.name);
    const content = await trial.attemptFile(() => open(file, countHeaders, trial));
    if (content?.format !== 'sheets') return content !== undefined;
    return content.sheets.some(({ rows }) =>
      rows.slice(0, TOP_ROWS).some((row) => countHeaders(filledCells(row)) > 1),
    );
  }

  const lists: NamedFile[] = [];
  for (const [index, { filename, mimeType, related, content }] of attachments.entries()) {
    const file = { name: filename ?? mimeType, bytes: Buffer.from(content as ArrayBuffer) };
    if (index < MOST_ATTACHMENTS && (await isList(file))) lists.push(file);
    else if (!related && !mimeType.includes('signature')) report.warn(messages.attachmentSkipped(file.name));
  }
  let body: NamedFile | undefined;
  // Beside an attached list, wagons in running text are remarks on it.
  const hasOwnList =
    lists.length === 0 || hasTable || lines.some((line) => countHeaders(line.split(/[;,\t|]| {2}/)) > 1);
  for (const other of hasOwnList ? bodies : []) if (!body && (await isList(other))) body = other;
  body ??= lists.length === 0 ? bodies.at(-1) : undefined;
  const covering = [subject, ...(body ? [] : lines)].map(textOf).filter((line) => line && !BANNER.test(line));
  if (body) lists.push(body);

  const parts: { name: string; content: Content }[] = [];
  for (const file of lists) parts.push({ name: file.name, content: await open(file, countHeaders, report) });
  const [first, ...others] = parts;
  if (first.content.format !== 'sheets') {
    for (const { name } of others) report.warn(messages.attachmentSkipped(name));
    for (const line of covering) if (cautionsIn(line).length > 0) report.warn(messages.rowSkipped(line));
    return first.content;
  }
  const sheets = parts.flatMap(({ name, content }) => {
    if (content.format !== 'sheets') report.warn(messages.attachmentSkipped(name));
    return (content.format === 'sheets' ? content.sheets : []).map((sheet) => ({
      ...sheet,
      name: sheet.name ?? (others.length > 0 ? name.replace(/\.\w+$/, '') : undefined),
      covering: [...covering, ...(sheet.covering ?? [])],
    }));
  });
  return { format: 'sheets', sheets };
}
