import type { Sheet } from '../table/sheet.ts';

export interface NamedFile {
  name: string;
  bytes: Uint8Array;
}

/** What a file holds, once its container is opened. */
export type Content =
  | { format: 'sheets'; sheets: Sheet[] }
  | { format: 'json'; value: unknown }
  | { format: 'xml'; text: string };
