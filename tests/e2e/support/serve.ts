import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import type { Result } from '../../../shared/api.ts';
import { rootDir } from '../../../src-main/paths.ts';

export interface Served {
  address: string;
  process: ChildProcess;
  call(name: string, input?: unknown): Promise<Result<unknown>>;
  stop(): Promise<void>;
}

/** Starts a real `shuntplan serve` on a free port: by default this checkout's, as last built. */
export async function serve(
  dataDir: string,
  [program, ...args] = [process.execPath, join(rootDir, 'out/cli.js')],
): Promise<Served> {
  const child = spawn(program, [...args, 'serve', '--port', '0', '--no-open', '--data', dataDir]);
  const exited = once(child, 'exit');
  let complaints = '';
  child.stderr.on('data', (text) => (complaints += text));
  const { value: address } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
  if (!address) throw new Error(`shuntplan serve did not start: ${complaints}`);

  const { origin, searchParams } = new URL(address);
  return {
    address,
    process: child,
    async call(name, input) {
      const url = `${origin}/${searchParams.get('token')}/api/calls/${name}`;
      const response = await fetch(url, { method: 'POST', body: JSON.stringify({ input }) });
      return (await response.json()) as Result<unknown>;
    },
    async stop() {
      child.kill();
      await exited;
    },
  };
}
