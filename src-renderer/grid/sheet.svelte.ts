import { notices } from '../app/notices.svelte.ts';
import { Invalid, reasonAgainst } from './invalid.ts';
import { type Cell, columnsOf, only, renumbered, rowsOf, type Selection, toggled } from './selection.ts';
import { type Column, type Editor, isHeaderOf, moved, type Table } from './table.ts';
import { words } from './words.ts';

type Write = Cell & { text: string };

const clamp = (value: number, count: number): number => Math.max(0, Math.min(value, count - 1));

/** A table being worked on: what is selected in it, and the edits that apply to that. */
export class Sheet<Row> {
  readonly columns: Column<Row>[];
  readonly rows: Row[];
  readonly editor?: Editor<Row>;
  /** What is being typed into the cell at the cursor. */
  typed = $state<string>();
  /** Why the last edit was not taken. */
  reason = $state<string>();

  #wanted = $state.raw(only({ row: 0, column: 0 }));
  /** An empty row among the others, which lasts while the cursor is in it. */
  #inserted = $state<number>();
  /** The names of the rows that the typing is meant for. */
  #typingFor = '';

  /** The rows on screen. An empty one is `undefined`. */
  readonly slots: (Row | undefined)[] = $derived.by(() => {
    const slots: (Row | undefined)[] = this.editor ? [...this.rows, undefined] : this.rows;
    return this.#inserted === undefined ? slots : slots.toSpliced(this.#inserted, 0, undefined);
  });
  readonly selection = $derived(renumbered(this.#wanted, (row) => clamp(row, this.slots.length)));
  readonly cursor = $derived(this.selection.cursor);
  readonly selectedRows = $derived(rowsOf(this.selection));
  readonly selectedColumns = $derived(columnsOf(this.selection));
  /** The selected rows that are not empty, from the top. */
  readonly filledRows = $derived([...this.selectedRows].filter((row) => this.slots[row]));

  constructor(table: Table<Row>) {
    this.columns = $derived(table.columns());
    this.rows = $derived(table.rows());
    this.editor = table.editor;
  }

  get lastColumn(): number {
    return this.columns.length - 1;
  }

  textAt({ row, column }: Cell): string {
    const slot = this.slots[row];
    return slot ? this.columns[column].show(slot) : '';
  }

  select(selection: Selection): void {
    const inserted = this.#inserted ?? Infinity;
    const stays = rowsOf(selection).size === 1 && selection.cursor.row === inserted;
    this.#wanted = renumbered(selection, (row) => (row > inserted ? row - 1 : row));
    if (!stays) this.#inserted = undefined;
  }

  goTo(to: Partial<Cell>, extend = false): void {
    const { row, column } = { ...this.cursor, ...to };
    const cursor = { row: clamp(row, this.slots.length), column: clamp(column, this.lastColumn + 1) };
    this.select(extend ? { ...this.selection, cursor } : only(cursor));
  }

  selectRows(from: number, to: number): void {
    const anchor = { row: from, column: this.lastColumn };
    this.select({ anchor, cursor: { row: to, column: 0 }, further: [] });
  }

  toggleRow(row: number): void {
    this.select(toggled(this.selection, row));
  }

  startTyping(text?: string): void {
    if (!this.editor) return;
    this.#spareNames();
    this.#typingFor = this.#selectedNames();
    this.reason = undefined;
    this.typed = text ?? this.textAt(this.cursor);
  }

  cancel(): void {
    this.typed = this.reason = undefined;
  }

  /** Writes what was typed into every selected row. False if it was not taken, and so stays to be mended. */
  commit(): boolean {
    const { typed: text, cursor } = this;
    if (text === undefined) return true;
    const rows = this.filledRows.length ? this.filledRows : [cursor.row];
    this.reason =
      this.#typingFor === this.#selectedNames()
        ? reasonAgainst(() => this.#write(rows.map((row) => ({ ...cursor, row, text }))))
        : words.rowsChanged;
    if (!this.reason) this.typed = undefined;
    return !this.reason;
  }

  toggleFlag(): void {
    const text = this.textAt(this.cursor) ? '' : words.yes;
    this.#fill(() => text, [this.cursor.column]);
  }

  clear(): void {
    if (this.selectedColumns.length > this.lastColumn) this.remove();
    else this.#fill(() => '');
  }

  /** From the first selected row, or from the row above if only one is selected. */
  fillDown(): void {
    const row = this.filledRows[0] - (this.filledRows.length === 1 ? 1 : 0);
    const columns = this.selectedColumns.filter((column) => column > 0);
    if (row >= 0) this.#fill((column) => this.textAt({ row, column }), columns);
  }

  copy(): string[][] {
    return this.filledRows.map((row) => this.selectedColumns.map((column) => this.textAt({ row, column })));
  }

  /** One value fills the selection. Whole rows are inserted, and other cells replace those from its corner on. */
  paste(cells: string[][]): void {
    if (cells.flat().length === 1 && this.filledRows.length) {
      this.#spareNames();
      return this.#fill(() => cells[0][0]);
    }
    if (this.selection.further.length) return void (this.reason = words.unchanged(words.scattered));
    const [[top], [left]] = [this.selectedRows, this.selectedColumns];
    // Taken for a value, a header would push every other down to the wrong row.
    const headed = isHeaderOf(this.columns[left], cells[0][0]);
    const lines = cells.slice(headed ? 1 : 0);
    const writes = lines.flatMap((line, down) =>
      line.map((text, across) => ({ row: top + down, column: left + across, text })),
    );
    const inserts = !this.slots[top] || cells[0].length > this.lastColumn;
    const room = inserts ? lines.map(() => undefined) : [];
    const taken = this.#attempt(() =>
      this.#write(writes, [...this.slots.slice(0, top), ...room, ...this.slots.slice(top)]),
    );
    if (taken && headed) notices.show({ text: words.headerLeftOut(cells[0][0].trim()), tone: 'good' });
  }

  insert(): void {
    const { row } = this.cursor;
    const filled = this.slots[row] !== undefined;
    this.goTo({ column: 0 });
    if (filled) this.#inserted = row;
  }

  remove(): void {
    const [row] = this.filledRows;
    if (row === undefined) return;
    if (this.#attempt(() => this.#save(this.slots.filter((_, index) => !this.selectedRows.has(index)))))
      this.goTo({ row });
  }

  canMove(by: 1 | -1): boolean {
    return this.filledRows.length > 0 && this.filledRows.every((row) => this.slots[row + by]);
  }

  move(by: 1 | -1): void {
    if (!this.canMove(by)) return;
    const last = this.filledRows[this.filledRows.length - 1];
    const after = renumbered(this.selection, (row) => Math.min(row, last) + by);
    if (this.#attempt(() => this.#save(moved(this.slots, this.filledRows, by)))) this.select(after);
  }

  /** One value for several rows, or for a whole one, is never meant as their name: it goes in the next column. */
  #spareNames(): void {
    const { anchor, cursor, further } = this.selection;
    const isOneCell = this.filledRows.length === 1 && anchor.column === 0;
    if (cursor.column > 0 || isOneCell || this.filledRows.length === 0) return;
    this.select({ anchor: { ...anchor, column: 1 }, cursor: { ...cursor, column: 1 }, further });
  }

  #selectedNames(): string {
    return this.filledRows.map((row) => this.textAt({ row, column: 0 })).join('\n');
  }

  #fill(textOf: (column: number) => string, columns = this.selectedColumns): void {
    const writes = this.filledRows.flatMap((row) =>
      columns.map((column) => ({ row, column, text: textOf(column) })),
    );
    this.#attempt(() => this.#write(writes));
  }

  #attempt(edit: () => void): boolean {
    if (!this.commit()) return false;
    const reason = reasonAgainst(edit);
    this.reason = reason && words.unchanged(reason);
    return !reason;
  }

  /** All of the writes are saved as one edit, or none is. */
  #write(writes: Write[], before = this.slots): void {
    const slots = [...before];
    for (const { row, column, text } of writes) {
      if (column > this.lastColumn && text.trim()) throw new Invalid(words.tooWide);
      if (column > this.lastColumn) continue;
      const reason = reasonAgainst(() => (slots[row] = this.#written(slots[row], column, text.trim())));
      if (!reason) continue;
      const { header } = this.columns[column];
      throw new Invalid(this.typed === undefined ? words.inCell(row + 1, header, reason) : reason);
    }
    if (slots.some((slot, row) => slot !== before[row])) this.#save(slots);
  }

  #written(row: Row | undefined, column: number, text: string): Row | undefined {
    const { columns, editor } = this;
    // What is shown may be rounded, so the same text must not be read back.
    if (!editor || text === (row ? columns[column].show(row) : '')) return row;
    if (column === 0 && !text) throw new Invalid(words.firstColumnNeeded);
    if (column > 0 && !row) throw new Invalid(words.firstColumnFirst(columns[0].header));
    return columns[column].write?.(row ?? editor.blank, text) ?? row;
  }

  #save(slots: (Row | undefined)[]): void {
    const rows = slots.filter((slot) => slot !== undefined);
    const most = this.editor?.most;
    if (most && rows.length > most) throw new Invalid(words.tooMany(most));
    this.editor?.save(rows);
    this.#inserted = undefined;
  }
}
