/** A real CUPS server of the test's own. It listens only on a socket in its folder, and prints nowhere. */
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';

const DRIVER = '/usr/share/ppd/cupsfilters/Generic-PDF_Printer-PDF.ppd';

export const hasCups = ['/usr/sbin/cupsd', '/usr/sbin/lpadmin', '/usr/bin/pdftoppm', DRIVER].every(
  existsSync,
);

export async function startCups(...queues: string[]) {
  const folder = await mkdtemp(join(tmpdir(), 'shuntplan-cups-'));
  await chmod(folder, 0o755);
  const at = (name: string) => join(folder, name);
  const folders = ['ServerRoot', 'RequestRoot', 'StateDir', 'CacheDir', 'TempDir'];
  for (const name of folders) await mkdir(at(name));
  const places = [...folders, 'AccessLog', 'ErrorLog', 'PageLog', 'Printcap'].map(
    (key) => `${key} ${at(key)}`,
  );
  await writeFile(at('cups-files.conf'), places.join('\n'));
  await writeFile(
    at('cupsd.conf'),
    `Listen ${at('socket')}
    Browsing No
    DirtyCleanInterval 0
    PreserveJobFiles Yes
    <Policy default>
      JobPrivateValues none
      <Limit All>
        Order deny,allow
      </Limit>
    </Policy>`,
  );

  const server = spawn('/usr/sbin/cupsd', ['-f', '-c', at('cupsd.conf'), '-s', at('cups-files.conf')]);
  const exited = once(server, 'exit');
  const env = { CUPS_SERVER: at('socket') };
  const run = async (command: string, ...args: string[]) => {
    const PATH = '/usr/sbin:/usr/bin';
    return (await promisify(execFile)(command, args, { env: { ...env, PATH, HOME: folder } })).stdout;
  };
  await expect.poll(() => run('lpstat', '-r').catch(String)).toContain('is running');
  for (const name of queues) await run('lpadmin', '-p', name, '-E', '-v', 'file:/dev/null', '-P', DRIVER);

  return {
    env,
    run,
    /** Each job's document, and its attributes as they lie in the spool. */
    async jobs() {
      const documents = (await readdir(at('RequestRoot'))).filter((name) => /^d\d+-001$/.test(name)).sort();
      const read = (name: string) => readFile(join(at('RequestRoot'), name));
      return Promise.all(
        documents.map(async (name) => ({
          bytes: await read(name),
          attributes: () => read(`c${name.slice(1, -4)}`).then(String, () => ''),
        })),
      );
    },
    async close() {
      server.kill();
      await exited;
      await rm(folder, { recursive: true, force: true });
    },
  };
}
