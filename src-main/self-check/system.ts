/** The checks of the PC and of the program's own parts. */
import { existsSync, readFileSync } from 'node:fs';
import { release, totalmem } from 'node:os';
import { join } from 'node:path';
import { byName, type Text } from '../../shared/model/text.ts';
import { demand } from '../../shared/self-check/findings.ts';
import { version } from '../paths.ts';
import { WORKER_HEAP_MB } from '../solving/process.ts';
import type { Workers } from '../solving/workers.ts';
import { Database } from '../store/database.ts';
import * as say from './wording.ts';

/** The smallest well-known train that needs three rails. */
export const KNOWN = { train: [...'ABACABA'], rails: 3 };

const WORKER = { deadlineMs: 60_000 };
/** A PC of 2 GB reports less, since its graphics take some. */
const LEAST_MEMORY_MB = 1700;

export interface Versions {
  platform: string;
  /** Of the kernel. */
  release: string;
  node: string;
  electron?: string;
  /** Linux with another C library has none. */
  glibc?: string;
}

function glibcVersion(): string | undefined {
  if (process.platform !== 'linux') return undefined;
  // The report would otherwise look up the name of each open socket.
  Object.assign(process.report, { excludeNetwork: true });
  return (process.report.getReport() as { header: { glibcVersionRuntime?: string } }).header
    .glibcVersionRuntime;
}

export const ownVersions = (): Versions => ({
  platform: process.platform,
  release: release(),
  node: process.versions.node,
  electron: process.versions.electron,
  glibc: glibcVersion(),
});

/** Electron sets the limits for Windows and macOS, and SQLite's binary those for glibc and Node. */
export function checkVersions({ platform, release, node, electron, glibc }: Versions): string {
  const found = [
    `Shuntplan ${version}`,
    electron && `Electron ${electron}`,
    `Node ${node}`,
    `${platform} ${release} ${process.arch}`,
    glibc && `glibc ${glibc}`,
  ]
    .filter(Boolean)
    .join(', ');
  const limits: [name: string, own: string | false | undefined, least: string][] = [
    ['Windows 10', platform === 'win32' && release, '10'],
    ['macOS 13', platform === 'darwin' && release, '22'],
    ['glibc 2.34', glibc, '2.34'],
    ['Node 22.14', node, '22.14'],
  ];
  for (const [name, own, least] of limits) demand(!own || byName(own, least) >= 0, say.tooOld(found, name));
  return found;
}

export function checkPages(folder: string): Text {
  const index = join(folder, 'index.html');
  demand(existsSync(index), say.missing(index));
  for (const [, name] of readFileSync(index, 'utf8').matchAll(/="\.\/([^"]+)"/g))
    demand(existsSync(join(folder, name)), say.missing(join(folder, name)));
  return say.present;
}

/** The first connection loads the native module. */
export function checkSqlite(): string {
  const db = new Database(':memory:');
  try {
    return `SQLite ${db.column<string>('SELECT sqlite_version()')[0]}`;
  } finally {
    db.close();
  }
}

export async function checkSolver(workers: Workers): Promise<Text> {
  const rails = await workers.run('fewestRails', [KNOWN.train], WORKER);
  demand(rails === KNOWN.rails, say.wrongRails(rails, KNOWN.rails));
  return say.solved;
}

export async function checkMemory(workers: Workers, totalBytes = totalmem()): Promise<Text> {
  const [heapMb, totalMb] = [await workers.run('heapLimit', [], WORKER), totalBytes].map((bytes) =>
    Math.round(bytes / 2 ** 20),
  );
  const found = say.memory(heapMb, WORKER_HEAP_MB, totalMb);
  // V8 adds its young generation to what it is given.
  demand(heapMb >= WORKER_HEAP_MB && heapMb <= 1.5 * WORKER_HEAP_MB && totalMb >= LEAST_MEMORY_MB, found);
  return found;
}
