/** To save paper, a list may be set in two or more blocks side by side, each under the same headers. */
import { CAR_HEADERS } from '../../../shared/cells/car-headers.ts';
import { textOf } from '../../../shared/cells/cell.ts';
import { wordKey } from '../../../shared/cells/words.ts';
import { questions } from '../questions.ts';
import type { Report } from '../report.ts';
import { filledCells, lineOf, type Row, type Sheet } from './sheet.ts';
import { titleOf } from './titles.ts';
import { TOTAL } from './totals.ts';

/** The sheet with its blocks one below the other. */
export function inOneBlock(sheet: Sheet, header: Row | undefined, report: Report): Sheet {
  const keys = header?.cells.map((cell) => wordKey(textOf(cell))) ?? [];
  const found = blocksIn(keys);
  if (!header || !found) return sheet;
  const { width, count } = found;
  // The last block takes whatever stands past it.
  const blocksOf = (row: Row): Row[] =>
    Array.from({ length: count }, (_, block) => ({
      ...row,
      cells: row.cells.slice(block * width, block + 1 < count ? (block + 1) * width : undefined),
    }));
  const isFilled = (row: Row): boolean => filledCells(row).length > 0;
  const hasTitles = (row: Row): boolean => blocksOf(row).filter(titleOf).length > 1;

  const start = sheet.rows.indexOf(header);
  const above = sheet.rows.slice(0, start);
  const titles = above.filter(hasTitles);
  const isNumbered = header.cells.some((cell) =>
    CAR_HEADERS.meaningsOf(textOf(cell)).some(
      ({ field }) => field === 'position' || field === 'train' || field === 'rail',
    ),
  );
  const isAcross =
    !isNumbered &&
    titles.length === 0 &&
    report.ask(questions.sideBySide, {
      assume: 'down',
      confirm: true,
      place: { sheet: sheet.name, row: header.number },
    }) === 'across';

  const pages: Row[][] = [];
  for (const row of sheet.rows.slice(start)) {
    if (lineOf(row) === lineOf(header)) pages.push(pages.length === 0 ? [...titles, row] : [row]);
    else pages[pages.length - 1].push(row);
  }
  const rows = pages.flatMap((page) => {
    // Totals and the next page's title stand under all blocks.
    const end =
      page.findLastIndex((row) => !TOTAL.test(lineOf(row)) && !titleOf(row) && filledCells(row).length > 1) +
      1;
    const split = page.slice(0, end).map(blocksOf);
    const ordered = isAcross
      ? split.flat()
      : Array.from({ length: count }, (_, block) => split.map((blocks) => blocks[block])).flat();
    return [...ordered.filter(isFilled), ...page.slice(end)];
  });
  return { ...sheet, separator: undefined, rows: [...above.filter((row) => !hasTitles(row)), ...rows] };
}

/** A block has the wagons and at least one more column. After the last there may be others. */
function blocksIn(keys: string[]): { width: number; count: number } | undefined {
  const id = keys.findIndex((key) => CAR_HEADERS.meaningsOf(key)[0]?.field === 'id');
  const width = keys.indexOf(keys[id], id + 1) - id;
  if (id < 0 || width < 2) return undefined;
  const isBlock = (block: number): boolean =>
    keys.slice(0, width).every((key, column) => key === '' || key === keys[block * width + column]);
  let count = 1;
  while (isBlock(count)) count++;
  return count > 1 && keys.slice(0, width).filter(Boolean).length > 1 ? { width, count } : undefined;
}
