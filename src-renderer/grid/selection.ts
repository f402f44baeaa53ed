export interface Cell {
  row: number;
  column: number;
}

/** The rectangle from `anchor` to `cursor`, and the same columns of any `further` rows. */
export interface Selection {
  anchor: Cell;
  cursor: Cell;
  further: number[];
}

export const only = (cell: Cell): Selection => ({ anchor: cell, cursor: cell, further: [] });

export const between = (a: number, b: number): number[] =>
  Array.from({ length: Math.abs(a - b) + 1 }, (_, index) => Math.min(a, b) + index);

export const rowsOf = ({ anchor, cursor, further }: Selection): Set<number> =>
  new Set([...between(anchor.row, cursor.row), ...further].sort((a, b) => a - b));

export const columnsOf = ({ anchor, cursor }: Selection): number[] => between(anchor.column, cursor.column);

/** Adds a row to the selection, or takes it out again. The columns stay. */
export function toggled(selection: Selection, row: number): Selection {
  const rows = rowsOf(selection);
  if (!rows.delete(row)) rows.add(row);
  const further = [...rows];
  const last = further.pop() ?? row;
  return { anchor: { ...selection.anchor, row: last }, cursor: { ...selection.cursor, row: last }, further };
}

export const renumbered = (selection: Selection, renumber: (row: number) => number): Selection => ({
  anchor: { ...selection.anchor, row: renumber(selection.anchor.row) },
  cursor: { ...selection.cursor, row: renumber(selection.cursor.row) },
  further: selection.further.map(renumber),
});
