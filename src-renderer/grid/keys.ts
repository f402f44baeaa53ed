import { flushSync } from 'svelte';
import type { Cell } from './selection.ts';
import type { Sheet } from './sheet.svelte.ts';

const PAGE_ROWS = 12;

const isCommand = (event: KeyboardEvent): boolean => event.ctrlKey || event.metaKey;

/** Windows reports AltGr as Ctrl and Alt together, and an accent comes before its letter as a dead key. */
const isCharacter = (event: KeyboardEvent): boolean =>
  (event.key.length === 1 && !event.metaKey && event.ctrlKey === event.altKey) ||
  ['Dead', 'Process'].includes(event.key);

function destination(
  event: KeyboardEvent,
  { row, column }: Cell,
  lastRow: number,
): Partial<Cell> | undefined {
  const far = isCommand(event);
  const steps: Record<string, Partial<Cell>> = {
    ArrowUp: { row: far ? 0 : row - 1 },
    ArrowDown: { row: far ? lastRow : row + 1 },
    ArrowLeft: { column: far ? 0 : column - 1 },
    ArrowRight: { column: far ? Infinity : column + 1 },
    PageUp: { row: row - PAGE_ROWS },
    PageDown: { row: row + PAGE_ROWS },
    Home: { row: far ? 0 : row, column: 0 },
    End: far ? { row: lastRow } : { column: Infinity },
  };
  return event.altKey ? undefined : steps[event.key];
}

/** The keys of a spreadsheet. Those that it has no use for are left to the rest of the window. */
export function keyboardOf<Row>(sheet: Sheet<Row>): (event: KeyboardEvent) => void {
  /** Where a run of tabs began and where it has come to. Enter there begins the next row. */
  let tabbed: { from: number; to: Cell } | undefined;

  const tabbedFrom = (): number | undefined =>
    tabbed?.to.row === sheet.cursor.row && tabbed.to.column === sheet.cursor.column ? tabbed.from : undefined;

  function nextRow(column = tabbedFrom() ?? sheet.cursor.column): void {
    tabbed = undefined;
    sheet.goTo({ row: (sheet.filledRows.at(-1) ?? sheet.cursor.row) + 1, column });
  }

  /** At either end of a row, Tab leaves the grid. */
  function tab(by: 1 | -1): boolean {
    const column = sheet.cursor.column + by;
    if (!sheet.columns[column]) return false;
    const from = tabbedFrom() ?? sheet.cursor.column;
    sheet.goTo({ column });
    tabbed = { from, to: sheet.cursor };
    return true;
  }

  function whileTyping(event: KeyboardEvent): boolean {
    const { key, shiftKey } = event;
    if (key === 'Escape') sheet.cancel();
    else if (event.isComposing || !['Enter', 'Tab', 'ArrowUp', 'ArrowDown'].includes(key)) return false;
    else if (!sheet.commit()) return true;
    else if (isCommand(event)) return false;
    else if (key === 'Tab' && !shiftKey && sheet.cursor.column === sheet.lastColumn) nextRow(0);
    else if (key === 'Tab') tab(shiftKey ? -1 : 1);
    else if (key === 'Enter' && !shiftKey) nextRow();
    else sheet.goTo({ row: sheet.cursor.row + (key === 'ArrowDown' ? 1 : -1) });
    return true;
  }

  function editOf(event: KeyboardEvent): (() => void) | undefined {
    const isFlag = sheet.columns[sheet.cursor.column].look === 'flag';
    const open = (): void => (isFlag ? sheet.toggleFlag() : sheet.startTyping());
    const edits: Record<string, () => void> = {
      enter: () => (tabbedFrom() === undefined ? open() : nextRow()),
      f2: open,
      ' ': open,
      delete: () => sheet.clear(),
      backspace: () => sheet.clear(),
      insert: () => sheet.insert(),
      'command+delete': () => sheet.remove(),
      'command+backspace': () => sheet.remove(),
      'command+d': () => sheet.fillDown(),
      'alt+arrowup': () => sheet.move(-1),
      'alt+arrowdown': () => sheet.move(1),
      'shift+ ': () => sheet.selectRows(sheet.selection.anchor.row, sheet.cursor.row),
    };
    const modifier = isCommand(event) ? 'command+' : event.altKey ? 'alt+' : event.shiftKey ? 'shift+' : '';
    return edits[modifier + event.key.toLowerCase()];
  }

  function whileMoving(event: KeyboardEvent): boolean {
    const { editor, rows } = sheet;
    const to = destination(event, sheet.cursor, rows.length - 1);
    const edit = editor && editOf(event);
    if (to) sheet.goTo(to, event.shiftKey);
    else if (edit) edit();
    else if (isCommand(event) && event.key === 'a') sheet.selectRows(rows.length - 1, 0);
    else if (editor && event.key === 'Tab') return tab(event.shiftKey ? -1 : 1);
    else if (sheet.reason && event.key === 'Escape') sheet.cancel();
    else {
      // The field opens in time to receive the character itself.
      if (isCharacter(event)) flushSync(() => sheet.startTyping(''));
      return false;
    }
    return true;
  }

  return (event) => {
    if (event.defaultPrevented) return;
    if (sheet.typed === undefined ? whileMoving(event) : whileTyping(event)) event.preventDefault();
  };
}
