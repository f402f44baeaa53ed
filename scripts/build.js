/** Builds out/, unless it was made from exactly today's sources. Run alone, it does just that. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const stamp = join(root, 'out/sources.sha1');

const FOLDERS = ['shared', 'src-main', 'src-renderer'];
const FILES = ['package.json', 'package-lock.json', 'svelte.config.js', 'vite.config.ts'];

/** By content, since copying a checkout or changing branches makes times of change meaningless. */
function fingerprint() {
  const sources = FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true })
      .filter((name) => /\.\w+$/.test(name) && !name.includes('node_modules'))
      .map((name) => join(folder, name)),
  );
  const hash = createHash('sha1');
  for (const file of [...FILES, ...sources.sort()].filter((file) => existsSync(join(root, file)))) {
    hash.update(file).update(readFileSync(join(root, file)));
  }
  return hash.digest('hex');
}

export async function ensureBuilt() {
  const sources = fingerprint();
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === sources) return;
  console.error('Building Shuntplan…');
  rmSync(dirname(stamp), { recursive: true, force: true });
  // A test runner sets it to 'test', which would build Svelte's development checks in.
  process.env.NODE_ENV = 'production';
  const { createBuilder } = await import('vite');
  await (await createBuilder({ configFile: join(root, 'vite.config.ts') })).buildApp();
  writeFileSync(stamp, sources);
}

if (import.meta.main) await ensureBuilt();
