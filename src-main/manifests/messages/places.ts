import { de, en, shown, text } from '../../../shared/cells/messages.ts';
import type { Language } from '../../../shared/model/text.ts';

/** Where in a file something stands. */
export interface Place {
  sheet?: string;
  row?: number;
  /** In a file without rows, such as `trains[0].cars[3]`. */
  path?: string;
}

export const listed = (values: string[]): string =>
  values
    .slice(0, 12)
    .map((value) => shown(value))
    .join(', ') + (values.length > 12 ? ', …' : '');

export function where({ sheet, row, path }: Place, language: Language): string[] {
  const parts = [
    sheet && text(`sheet ${en(sheet)}`, `Blatt ${de(sheet)}`)[language],
    row && text(`row ${row}`, `Zeile ${row}`)[language],
    path && shown(path),
  ];
  return parts.filter((part) => typeof part === 'string' && part !== '') as string[];
}

export const placeIn = (place: Place, language: Language): string => where(place, language).join(', ');
