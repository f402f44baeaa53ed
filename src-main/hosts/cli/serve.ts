import { resolve } from 'node:path';
import { Command, InvalidArgumentError } from 'commander';
import open from 'open';
import { Refusal } from '../../../shared/model/refusal.ts';
import { rendererDir } from '../../paths.ts';
import { openService } from '../../service/service.ts';
import { forkWorker } from '../../solving/fork.ts';
import { startServer } from '../browser/server.ts';
import { defaultDataDir } from '../data-dir.ts';

interface ServeOptions {
  port: number;
  data: string;
  open: boolean;
}

function portNumber(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError('Give a whole number from 0 to 65535.');
}

const portRefused = (port: number, { code }: NodeJS.ErrnoException): Refusal =>
  new Refusal('input', {
    en: `Port ${port} is ${code === 'EADDRINUSE' ? 'in use' : `not available (${code})`}. Choose another with --port, or a free one with --port 0.`,
    de: `Port ${port} ist ${code === 'EADDRINUSE' ? 'belegt' : `nicht verfügbar (${code})`}. Wählen Sie mit --port einen anderen oder mit --port 0 einen freien.`,
  });

/** The listeners stay, since Ctrl+C arrives twice where the launcher passes it on. */
const askedToStop = (): Promise<unknown> =>
  new Promise((stop) => ['SIGINT', 'SIGTERM', 'SIGHUP'].forEach((signal) => process.on(signal, stop)));

async function serve(options: ServeOptions): Promise<void> {
  const stopped = askedToStop();
  const service = openService({ dataDir: resolve(options.data), startWorker: forkWorker });
  try {
    const host = await startServer(service, options.port, rendererDir).catch((error) => {
      throw portRefused(options.port, error);
    });
    console.error('Shuntplan is running. Open this address in a browser on this PC; Ctrl+C stops it.');
    console.log(host.address);
    if (options.open) open(host.address).catch((error) => service.log.error('No browser opened', error));
    await stopped;
    await host.close();
  } finally {
    await service.close();
  }
}

export const serveCommand = new Command('serve')
  .description('run the app for a browser on this PC')
  .option('--port <N>', 'the port on 127.0.0.1; 0 takes a free one', portNumber, 0)
  .option('--data <DIR>', 'the folder for the database, backups and log', defaultDataDir())
  .option('--no-open', 'print the address, but open no browser')
  .action(serve);
