/** Files cross the process border as base64. */
import type { FileData } from '../../../shared/api.ts';

export const decode = ({ name, base64 }: FileData): { name: string; bytes: Buffer } => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
});

export const encode = ({ name, bytes }: { name: string; bytes: Uint8Array }): FileData => ({
  name,
  base64: Buffer.from(bytes).toString('base64'),
});
