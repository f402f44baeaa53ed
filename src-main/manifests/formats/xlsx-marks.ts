/** The look of cells in the XML parts of an xlsx file. */
import { utils } from '@e965/xlsx';
import { LIMITS } from '../limits.ts';
import {
  type BookMarks,
  END,
  inserted,
  isStrong,
  type Look,
  mark,
  type Marks,
  noMarks,
  STRUCK,
  type Tag,
  tagsOf,
  UNSTRUCK,
} from './marks.ts';

const isOn = (value: string | undefined): boolean => value === '1' || value === 'true';
const strikes = ({ name, isEnd, attribute }: Tag): boolean =>
  name === 'strike' && !isEnd && isOn(attribute('val') ?? '1');

/** Also marks the struck runs of text in `parts`. */
export function xlsxMarks(parts: Map<string, Buffer>): BookMarks {
  const named = (pattern: RegExp): string[] => [...parts.keys()].filter((name) => pattern.test(name));
  const textOf = (name = ''): string => parts.get(name)?.toString() ?? '';
  const { looks, hasStruckRule } = readStyles(textOf(named(/styles\d*\.xml$/i)[0]));
  const hasStruckCells = looks.some(({ isStruck }) => isStruck);
  for (const name of named(/sharedStrings\d*\.xml$|worksheets\/[^/]*\.xml$/i)) {
    if (hasStruckCells || parts.get(name)?.includes('strike'))
      parts.set(name, Buffer.from(withRunsMarked(textOf(name))));
  }

  const book = textOf(named(/workbook\d*\.xml$/i)[0]);
  const targets = new Map<string | undefined, string | undefined>();
  for (const { attribute } of tagsOf(textOf(named(/workbook\d*\.xml\.rels$/i)[0])))
    targets.set(attribute('Id'), attribute('Target'));
  // A program that cannot calculate stores 0, and asks the spreadsheet to do it.
  const isUncalculated = /fullCalcOnLoad="(1|true)"/.test(book);
  const unread = new Set(parts.keys());
  const sheets = [...tagsOf(book).filter(({ name, isEnd }) => name === 'sheet' && !isEnd)].map(
    ({ attribute }) => {
      const target = (targets.get(attribute('id')) ?? '?').replace(/^\//, '');
      const name = [`xl/${target}`, target].find((name) => unread.delete(name));
      return sheetMarks(textOf(name), looks, isUncalculated);
    },
  );
  const floating = named(/drawings\/[^/]*\.xml$/i).flatMap((name) =>
    textOf(name)
      .split('</xdr:sp>', LIMITS.problems)
      .map((shape) =>
        Array.from(shape.matchAll(/<a:t>([^<]*)/g), ([, text]) => text)
          .join(' ')
          .trim(),
      )
      .filter(Boolean),
  );
  const headersAndFooters = named(/worksheets\/[^/]*\.xml$/i).flatMap((name) =>
    headersAndFootersOf(parts.get(name)),
  );
  return { sheets, floating, headersAndFooters, isUntraced: hasStruckRule };
}

/** Without the codes for a part, a font or the page's number, which start with `&`. */
function headersAndFootersOf(sheet: Buffer | undefined): string[] {
  const start = sheet?.indexOf('headerFooter') ?? -1;
  if (!sheet || start < 0) return [];
  const xml = sheet.toString('utf8', start, start + LIMITS.cellCharacters);
  return [...xml.matchAll(/(?:Header|Footer)[^<>]{0,40}>([^<]+)/g)]
    .flatMap(([, text]) => text.split(/&amp;[LCR]|\n/))
    .map((part) => part.replace(/&amp;(?:(?:"|&quot;).{0,80}?(?:"|&quot;)|K\w{6}|\d+|[A-Z])/g, '').trim())
    .filter(Boolean);
}

function readStyles(xml: string): { looks: Look[]; hasStruckRule: boolean } {
  const lists: Record<string, Look[]> = { fonts: [], fills: [], cellXfs: [], dxfs: [] };
  let list: Look[] | undefined;
  for (const tag of tagsOf(xml)) {
    const { name, isEnd, isEmpty, attribute } = tag;
    const last = list?.at(-1);
    if (Object.hasOwn(lists, name)) list = isEnd || isEmpty ? undefined : lists[name];
    else if (!list || isEnd) continue;
    else if (name === 'xf') {
      const [font, fill] = [
        lists.fonts[Number(attribute('fontId'))],
        lists.fills[Number(attribute('fillId'))],
      ];
      list.push({ isStruck: font?.isStruck, isColoured: font?.isColoured || fill?.isColoured });
    } else if (list === lists.dxfs ? name === 'dxf' : name === 'font' || name === 'fill') list.push({});
    else if (last && strikes(tag)) last.isStruck = true;
    else if (last && (name === 'color' || name === 'fgColor')) last.isColoured = isStrong(attribute('rgb'));
  }
  return { looks: lists.cellXfs, hasStruckRule: lists.dxfs.some(({ isStruck }) => isStruck) };
}

/** A run without properties of its own looks like its cell. */
function withRunsMarked(xml: string): string {
  const insertions: [number, string][] = [];
  let marker: string | undefined;
  for (const tag of tagsOf(xml)) {
    if (tag.name === 'r') marker = undefined;
    else if (tag.name === 'rPr' && !tag.isEnd) marker = UNSTRUCK;
    else if (marker && strikes(tag)) marker = STRUCK;
    else if (marker && tag.name === 't' && !tag.isEmpty)
      insertions.push(tag.isEnd ? [tag.start, END] : [tag.end, marker]);
  }
  return inserted(xml, insertions);
}

function sheetMarks(xml: string, looks: Look[], isUncalculated: boolean): Marks {
  const marks = noMarks();
  if (
    !looks.some((look) => look.isStruck || look.isColoured) &&
    !/ hidden=["'][1t]| ht=["']0|[<:]f[ >/]/.test(xml)
  )
    return marks;
  let [row, column] = [-1, -1];
  let cell: { tag: Tag; isFormula?: boolean; value?: string } | undefined;
  for (const tag of tagsOf(xml)) {
    const { name, isEnd, attribute } = tag;
    if (isEnd) {
      // A formula whose result is empty text says so by its type.
      const isMissing = !cell?.value || (isUncalculated && cell.value === '0');
      if (
        name === 'c' &&
        cell?.isFormula &&
        isMissing &&
        !/^(str|inlineStr)$/.test(cell.tag.attribute('t') ?? '')
      )
        marks.unsaved.push({ row, column });
    } else if (name === 'row') {
      [row, column] = [Number(attribute('r') ?? row + 2) - 1, -1];
      if (isOn(attribute('hidden')) || Number(attribute('ht') ?? 1) < 1) marks.hiddenRows.add(row);
    } else if (name === 'c') {
      const address = attribute('r');
      column = address ? utils.decode_cell(address).c : column + 1;
      cell = { tag };
      if (!tag.isEmpty) mark(marks, row, column, looks[Number(attribute('s') ?? 0)]);
    } else if (name === 'f' && cell) cell.isFormula = true;
    else if (name === 'v' && cell && !tag.isEmpty) cell.value = xml.slice(tag.end, xml.indexOf('<', tag.end));
    else if (name === 'col' && isOn(attribute('hidden'))) {
      const last = Math.min(Number(attribute('max')), LIMITS.columns);
      for (let hidden = Math.max(1, Number(attribute('min'))); hidden <= last; hidden++)
        marks.hiddenColumns.add(hidden - 1);
    }
  }
  return marks;
}
