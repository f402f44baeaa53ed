/** The look of cells in an OpenDocument spreadsheet. */
import { refuse } from '../../../shared/cells/messages.ts';
import { LIMITS } from '../limits.ts';
import { messages } from '../messages.ts';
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
} from './marks.ts';

const repeats = ({ attribute }: Tag, what: 'rows' | 'columns'): number =>
  Math.max(1, parseInt(attribute(`number-${what}-repeated`) ?? '1') || 1);
const isHidden = ({ attribute }: Tag): boolean => /collapse|filter/.test(attribute('visibility') ?? '');

/** Gives the content with its struck spans marked. A few bytes can repeat a cell without end, so they are counted too. */
export function odsMarks(content: string, commonStyles: string): BookMarks & { content: string } {
  const looks = readStyles(commonStyles + content.slice(0, Math.max(0, content.search(/<\w+:body\b/))));
  const sheets: Marks[] = [];
  const insertions: [number, string][] = [];
  const spans: boolean[] = [];
  let marks = noMarks();
  let columnStyles: (string | undefined)[] = [];
  let [row, rows, column, cells] = [0, 0, 0, 0];
  let isRowHidden = false;

  function readCell(tag: Tag): void {
    const count = repeats(tag, 'columns');
    const hasValue = tag.attribute('value-type') !== undefined;
    if (!hasValue && tag.attribute('formula')) marks.unsaved.push({ row, column });
    if (hasValue || !tag.isEmpty) {
      if (column + count > LIMITS.columns) refuse(messages.pastLimit(LIMITS.columns, 'columns'));
      if ((cells += count * rows) > LIMITS.workbookCells)
        refuse(messages.pastLimit(LIMITS.workbookCells, 'cells'));
      if (row + rows > LIMITS.rows * 10) refuse(messages.pastLimit(LIMITS.rows, 'rows'));
      for (let down = row; down < row + rows; down++) {
        if (isRowHidden) marks.hiddenRows.add(down);
        for (let across = column; across < column + count; across++)
          mark(marks, down, across, looks.get(tag.attribute('style-name') ?? columnStyles[across]));
      }
    }
    column += count;
  }

  for (const tag of tagsOf(content)) {
    const { name, isEnd, attribute } = tag;
    if (name === 'span' && !tag.isEmpty) {
      if (!isEnd) spans.push(looks.get(attribute('style-name'))?.isStruck === true);
      if (isEnd ? spans.pop() : spans.at(-1)) insertions.push(isEnd ? [tag.start, END] : [tag.end, STRUCK]);
    } else if (isEnd) continue;
    else if (name === 'table') {
      sheets.push((marks = { ...noMarks(), isHidden: looks.get(attribute('style-name'))?.isHidden }));
      [row, rows, columnStyles] = [0, 0, []];
    } else if (name === 'table-column') {
      for (let left = repeats(tag, 'columns'); left > 0 && columnStyles.length < LIMITS.columns; left--) {
        if (isHidden(tag)) marks.hiddenColumns.add(columnStyles.length);
        columnStyles.push(attribute('default-cell-style-name'));
      }
    } else if (name === 'table-row')
      [row, rows, column, isRowHidden] = [row + rows, repeats(tag, 'rows'), 0, isHidden(tag)];
    else if (name === 'table-cell' || name === 'covered-table-cell') readCell(tag);
  }
  return {
    sheets,
    headersAndFooters: headersAndFootersOf(commonStyles),
    content: inserted(content, insertions),
  };
}

/** The only paragraphs among the common styles are those of the pages' heads and feet. */
const headersAndFootersOf = (styles: string): string[] =>
  styles
    .split('</text:p>', LIMITS.problems)
    .slice(0, -1)
    .map((part) =>
      part
        .slice(part.lastIndexOf('<text:p'))
        .replace(/<[^<>]*>/g, '')
        .trim(),
    )
    .filter(Boolean);

type Style = Look & { isHidden?: boolean };

function readStyles(xml: string): Map<string | undefined, Style> {
  const styles = new Map<string | undefined, Style>();
  let style: Style = {};
  for (const { name, isEnd, attribute } of tagsOf(xml)) {
    if (isEnd) continue;
    if (name.endsWith('style')) {
      style = { ...styles.get(attribute('parent-style-name') ?? '') };
      if (name === 'style') styles.set(attribute('name') ?? '', style);
    }
    const line = attribute('text-line-through-style');
    if (line) style.isStruck = line !== 'none';
    if (isStrong(attribute('background-color')) || isStrong(attribute('color'))) style.isColoured = true;
    if (attribute('display') === 'false') style.isHidden = true;
  }
  return styles;
}
