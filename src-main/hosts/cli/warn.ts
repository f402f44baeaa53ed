import { oneLine } from '../../printable.ts';

export function warn(message: string): void {
  process.stderr.write(`Warning: ${oneLine(message)}\n`);
}
