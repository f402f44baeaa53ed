import type { FileData, Input } from '../../shared/api.ts';
import { call } from './api.svelte.ts';

/** Opens the system's file dialog. Empty if the user cancels. */
export function chooseFiles(options: { multiple: boolean }): Promise<File[]> {
  return new Promise((resolve) => {
    const input = Object.assign(document.createElement('input'), { type: 'file', ...options });
    input.onchange = input.oncancel = () => resolve([...(input.files ?? [])]);
    input.click();
  });
}

export function toFileData(file: File): Promise<FileData> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => {
      const url = String(reader.result);
      resolve({ name: file.name, base64: file.size ? url.slice(url.lastIndexOf(',') + 1) : '' });
    };
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(file);
  });
}

export const bytesOf = ({ base64 }: FileData): Uint8Array<ArrayBuffer> =>
  Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

const DOWNLOAD_GRACE_MS = 60_000;

/** Hands a file to the host, which asks where to keep it. */
export function saveFile(file: FileData): void {
  const href = URL.createObjectURL(new Blob([bytesOf(file)]));
  Object.assign(document.createElement('a'), { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), DOWNLOAD_GRACE_MS);
}

const FORMATS = { csv: 'CSV', xlsx: 'Excel (xlsx)', json: 'JSON' } as const;

/** The items of a `Menu` that exports in each format. */
export const exportItems = (
  what: Input<'exports.make'>['what'],
  ids: number[],
  label = (format: string): string => format,
): { label: string; action: () => Promise<void> }[] =>
  (['csv', 'xlsx', 'json'] as const).map((format) => ({
    label: label(FORMATS[format]),
    action: async () => saveFile(await call('exports.make', { what, ids, format })),
  }));
