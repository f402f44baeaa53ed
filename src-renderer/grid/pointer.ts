import type { Cell } from './selection.ts';
import type { Sheet } from './sheet.svelte.ts';

type Handlers = Record<'onmousedown' | 'onmousemove' | 'ondblclick', (event: MouseEvent) => void>;

/** A row's header has no column, and a column's header no row. The open field counts as nothing. */
function placeOf({ target }: MouseEvent): Partial<Cell> | undefined {
  if (!(target instanceof Element) || target.closest('input, [role=listbox]')) return undefined;
  const place = target.closest<HTMLElement>('[data-row], [data-column]')?.dataset;
  return place && Object.fromEntries(Object.entries(place).map(([key, index]) => [key, Number(index)]));
}

/** Selects by clicking and dragging, with Shift and Ctrl as in a spreadsheet. */
export function pointerOf<Row>(sheet: Sheet<Row>): Handlers {
  let dragging = false;

  function select({ row, column }: Partial<Cell>, extend: boolean): void {
    if (row === undefined) {
      sheet.goTo({ row: sheet.rows.length - 1, column });
      sheet.goTo({ row: 0 }, true);
    } else if (column === undefined) sheet.selectRows(extend ? sheet.selection.anchor.row : row, row);
    else sheet.goTo({ row, column }, extend);
  }

  const onFlag = ({ target }: MouseEvent): boolean =>
    target instanceof Element && !!target.closest('[data-flag]');

  return {
    onmousedown(event) {
      const place = placeOf(event);
      dragging = false;
      if (!place || event.button !== 0) return;
      if (!sheet.commit()) return event.preventDefault();
      if ((event.ctrlKey || event.metaKey) && place.row !== undefined) return sheet.toggleRow(place.row);
      select(place, event.shiftKey);
      if (onFlag(event) && !event.shiftKey) sheet.toggleFlag();
      else dragging = place.row !== undefined;
    },
    onmousemove(event) {
      dragging &&= event.buttons === 1;
      const place = dragging ? placeOf(event) : undefined;
      if (place?.row !== undefined) select(place, true);
    },
    ondblclick(event) {
      const { row, column } = placeOf(event) ?? {};
      if (row === undefined || column === undefined || sheet.typed !== undefined) return;
      if (sheet.columns[column].look !== 'flag') sheet.startTyping();
    },
  };
}
