/** CUPS, on Linux and macOS. Its own commands tell of a job that is refused, which Chromium calls printed. */
import { execFile } from 'node:child_process';
import type { FileData, Printing } from '../../../shared/api.ts';
import type { PaperSize } from '../../../shared/model/settings.ts';

const ANSWER_MS = 30_000;

/** Gives what a command prints, in English, or rejects with its complaint. */
const run = (command: string, args: string[], input?: Buffer): Promise<string> =>
  new Promise((resolve, reject) => {
    const options = { env: { ...process.env, LANG: 'C', LC_ALL: 'C', SOFTWARE: '' }, timeout: ANSWER_MS };
    const child = execFile(command, args, options, (error, stdout, stderr) => {
      if (!error) return resolve(stdout);
      const complaint = stderr.trim().replace(/^\w+: (Error - )?|\.$/g, '');
      error.message = error.killed ? 'CUPS does not answer' : complaint || error.message;
      reject(error);
    });
    // A command that is refused ends without reading, and its complaint says why.
    child.stdin?.on('error', () => undefined).end(input);
  });

/** Nothing where the commands of CUPS are not installed. */
export async function findCups(): Promise<{ defaultPrinter?: string } | undefined> {
  if (process.platform === 'win32') return undefined;
  return run('lpstat', ['-d']).then(
    (answer) => ({ defaultPrinter: /destination: (\S+)/.exec(answer)?.[1] }),
    (error: NodeJS.ErrnoException) => (error.code === 'ENOENT' ? undefined : {}),
  );
}

/** On one side only, since the next sheet goes to another crew. */
export async function queuePdf(file: FileData, printer: string, paper: PaperSize): Promise<Printing> {
  const options = ['-o', `media=${paper}`, '-o', 'sides=one-sided'];
  await run('lp', ['-d', printer, '-t', file.name, ...options], Buffer.from(file.base64, 'base64'));
  const status = await run('lpstat', ['-p', printer]).catch(() => '');
  return { state: 'sent', stopped: /^printer \S+ disabled/.test(status) };
}
