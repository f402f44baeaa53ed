/** Builds out/, unless it was made from exactly today's sources. Run alone, it does just that. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const out = join(root, 'out');
const STAMP = 'sources.sha1';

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

const builtFrom = (sources) =>
  existsSync(join(out, STAMP)) && readFileSync(join(out, STAMP), 'utf8') === sources;

async function buildInto(outDir) {
  // A test runner sets it to 'test', which would build Svelte's development checks in.
  process.env.NODE_ENV = 'production';
  const { createBuilder } = await import('vite');
  const builder = await createBuilder({
    configFile: join(root, 'vite.config.ts'),
    build: { outDir },
    environments: { client: { build: { outDir: join(outDir, 'renderer') } } },
  });
  await builder.buildApp();
}

export async function ensureBuilt() {
  const sources = fingerprint();
  if (builtFrom(sources)) return;
  console.error('Building Shuntplan…');
  // Built aside and then moved, so that two commands started at once do not spoil each other's files.
  const draft = join(root, 'dist', `.out-${process.pid}`);
  try {
    await buildInto(draft);
    writeFileSync(join(draft, STAMP), sources);
    if (builtFrom(sources)) return;
    rmSync(out, { recursive: true, force: true });
    renameSync(draft, out);
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}

if (import.meta.main) await ensureBuilt();
