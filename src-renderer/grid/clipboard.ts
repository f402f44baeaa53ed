import Papa from 'papaparse';
import type { Sheet } from './sheet.svelte.ts';

/** Marks cells that were copied from one of our grids, and so are in its order of columns. */
const OWN_CELLS = 'application/x-shuntplan-cells';

const DIALECT = { delimiter: '\t', newline: '\n' } as const;

export const toClipboard = (cells: string[][]): string => `${Papa.unparse(cells, DIALECT)}\n`;

/** Empty lines count, or the values below a gap would land one row too high. */
export function fromClipboard(text: string): string[][] {
  const lines = text.replace(/\r\n?/g, '\n').replace(/\n$/, '');
  const { data, errors } = Papa.parse<string[]>(lines, DIALECT);
  // Spreadsheets leave a quotation mark unescaped unless the cell has several lines.
  return errors.length || !data.length ? lines.split('\n').map((line) => line.split('\t')) : data;
}

/** Whether the first row has words where those below it have numbers. */
export const hasHeader = ([first, ...rest]: string[][]): boolean =>
  !/\d/.test(first.join()) && rest.some((row) => /\d/.test(row.join()));

type Handlers = Record<'copy' | 'cut' | 'paste', (event: ClipboardEvent) => void>;

/** For the document's events: a browser need not send them to a focused element that is no text field. */
export function clipboardOf<Row>(sheet: Sheet<Row>, focused: () => boolean): Handlers {
  const taking = (act: (data: DataTransfer) => void) => (event: ClipboardEvent) => {
    if (!focused() || !event.clipboardData) return;
    if (event.type !== 'copy' && !sheet.editor) return;
    // A spreadsheet adds a picture of its cells, so only files without text are files to import.
    if (event.type === 'paste' && !event.clipboardData.getData('text/plain')) return;
    event.preventDefault();
    event.stopPropagation();
    act(event.clipboardData);
  };

  function copy(data: DataTransfer): void {
    data.setData('text/plain', toClipboard(sheet.copy()));
    data.setData(OWN_CELLS, 'yes');
  }

  function paste(data: DataTransfer): void {
    const text = data.getData('text/plain');
    const cells = fromClipboard(text);
    const [[top], [left]] = [sheet.selectedRows, sheet.selectedColumns];
    const onEmptyRow = sheet.filledRows.length === 0;
    const list = data.types.includes(OWN_CELLS) ? undefined : sheet.editor?.list;
    if ((left === 0 || onEmptyRow) && list?.is(cells)) list.paste(text, onEmptyRow ? top : sheet.rows.length);
    else sheet.paste(cells);
  }

  function cut(data: DataTransfer): void {
    copy(data);
    sheet.clear();
  }

  return { copy: taking(copy), cut: taking(cut), paste: taking(paste) };
}
