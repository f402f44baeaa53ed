import type { FileData, Input } from '../../shared/api.ts';
import { saveFile as saveBlob } from '../host/files.ts';
import { call } from './api.ts';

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

export const saveFile = (file: FileData): void => saveBlob(file.name, new Blob([bytesOf(file)]));

const FORMATS = { csv: 'CSV', xlsx: 'Excel (xlsx)', json: 'JSON' } as const;

export interface MenuItem {
  label: string;
  action: () => Promise<void>;
}

/** The items of a `Menu` that saves a file in each format. */
export const formatItems = (
  make: (format: keyof typeof FORMATS) => Promise<FileData>,
  label = (format: string): string => format,
): MenuItem[] =>
  (['csv', 'xlsx', 'json'] as const).map((format) => ({
    label: label(FORMATS[format]),
    action: async () => saveFile(await make(format)),
  }));

export const exportItems = (
  what: Input<'exports.make'>['what'],
  ids: number[],
  label?: (format: string) => string,
): MenuItem[] => formatItems((format) => call('exports.make', { what, ids, format }), label);
