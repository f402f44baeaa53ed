import { utils } from '@e965/xlsx';
import { Unzip, UnzipInflate } from 'fflate';
import { refuse } from '../../../shared/cells/messages.ts';
import { inMegabytes, LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
import { checkTagLength, countMatches } from './count.ts';
import { foreignArchive } from './foreign.ts';

/** Small enough that one chunk cannot unpack to more than about 16 MB. */
const CHUNK_BYTES = 16_384;
const MAX_PARTS = 5000;
/** Cells, shared strings and rows cost memory even where they are empty. */
const CELL_LIKE = ['c', 'si', 'row'].map((name) => new RegExp(`<(\\w{1,9}:)?${name}[\\s/>]`, 'g'));
const FAR_CELL = /<(?:\w{1,9}:)?c r="([A-Z]{2,3})(\d+)"[^<>]*(?<!\/)>/g;
const LINK = /<(?:\w{1,9}:)?hyperlink\s[^<>]*>/g;
const FILLED_ROW = /<\/c>(<c [^<]*\/>){0,256}<\/row>/g;

export const ODS_CONTENT = 'content.xml';

/** Unpacks the XML parts of an xlsx or ods file within the limits, whatever sizes it claims. */
export function measuredParts(bytes: Buffer): Map<string, Buffer> {
  const parts = unpackXml(bytes);
  const isSpreadsheet =
    parts.get(ODS_CONTENT)?.includes(':spreadsheet>') ??
    [...parts.keys()].some((name) => /workbook\d*\.xml$/i.test(name));
  if (!isSpreadsheet) refuse(foreignArchive([...parts.keys()]));
  const count = (tag: RegExp): number =>
    [...parts.values()].reduce(
      (sum, part) => sum + countMatches(part.toString('latin1'), tag, LIMITS.workbookCells),
      0,
    );
  if (count(FILLED_ROW) > LIMITS.rows) refuse(messages.pastLimit(LIMITS.rows, 'rows'));
  if (CELL_LIKE.some((tag) => count(tag) > LIMITS.workbookCells))
    refuse(messages.pastLimit(LIMITS.workbookCells, 'cells'));
  for (const part of parts.values()) {
    const xml = part.toString('latin1');
    checkTagLength(xml);
    if (cellsSpanned(xml) > LIMITS.cells) refuse(messages.pastLimit(LIMITS.cells, 'cells'));
    // The library makes a cell for each one that a link covers, and a link can cover a whole sheet.
    for (const { index, 0: tag } of xml.matchAll(LINK)) part.fill(' ', index, index + tag.length);
  }
  return parts;
}

/** A cell far to the right costs the memory of all those before it in its row. */
function cellsSpanned(xml: string): number {
  const widths = new Map<string, number>();
  for (const [, column, row] of xml.matchAll(FAR_CELL)) {
    widths.set(row, Math.max(widths.get(row) ?? 0, utils.decode_col(column) + 1));
  }
  return [...widths.values()].reduce((sum, width) => sum + width, 0);
}

function unpackXml(bytes: Buffer): Map<string, Buffer> {
  const parts = new Map<string, Buffer>();
  let unpacked = 0;
  let begun = 0;
  const archive = new Unzip((file) => {
    if (!/\.(xml|rels)$/i.test(file.name)) return;
    if (++begun > MAX_PARTS) refuse(messages.unknownFormat);
    const chunks: Uint8Array[] = [];
    file.ondata = (error, chunk, isLast) => {
      if (error) throw error;
      unpacked += chunk.length;
      if (unpacked > LIMITS.unpackedBytes)
        refuse(messages.pastLimit(inMegabytes(LIMITS.unpackedBytes), 'unpacked'));
      chunks.push(chunk);
      if (isLast) parts.set(file.name, Buffer.concat(chunks));
    };
    file.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += CHUNK_BYTES) {
    archive.push(bytes.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= bytes.length);
  }
  // Without the directory at its end, a file cut short between two sheets would pass for a whole one.
  if (parts.size < begun || !bytes.includes('PK\x05\x06', -66_000)) refuse(messages.damaged('zip'));
  return parts;
}
