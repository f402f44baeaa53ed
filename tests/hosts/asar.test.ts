/** Packs by electron-builder.yml around a stand-in runtime. That shows what is packed, not that it starts. */
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { extractAll, listPackage } from '@electron/asar';
import { beforeAll, describe, expect, test } from 'vitest';
import { ensureBuilt } from '../../scripts/build.js';
import {
  examplesDir,
  iconFile,
  migrationsDir,
  preloadEntry,
  rendererDir,
  rootDir,
} from '../../src-main/paths.ts';
import { checkFuses } from '../../src-main/self-check/fuses.ts';
import { expectWholeApp, scratch, succeed } from './support.ts';

/** How the fuses are marked in an Electron executable: a sentinel, a version, a count, and then a digit each. */
const WIRE = 'dL7pKGdnNz796PbbjQWNKmHXBZaB9tsX\x01\x08';

const folder = scratch();
const packed = join(folder, process.arch === 'x64' ? 'linux-unpacked' : `linux-${process.arch}-unpacked`);
const asar = join(packed, 'resources/app.asar');
const app = join(folder, 'app');

const build = (args, env = {}) =>
  succeed(
    [
      process.execPath,
      join(rootDir, 'node_modules/electron-builder/cli.js'),
      ...args,
      `-c.directories.output=${folder}`,
    ],
    { cwd: rootDir, env: { ...process.env, NO_UPDATE_NOTIFIER: '1', ...env } },
  );

describe.runIf(process.platform === 'linux')('app.asar', () => {
  let files;

  beforeAll(async () => {
    await ensureBuilt();
    const runtime = join(folder, 'runtime');
    mkdirSync(join(runtime, 'resources'), { recursive: true });
    mkdirSync(join(runtime, 'locales'));
    for (const locale of ['de', 'en-GB', 'en-US', 'fr'])
      writeFileSync(join(runtime, `locales/${locale}.pak`), '');
    writeFileSync(join(runtime, 'electron'), `${WIRE}10110001`);
    await build(['--dir', `-c.electronDist=${runtime}`]);
    files = listPackage(asar, { isPack: false }).map((path) => path.slice(1));
    extractAll(asar, app);
  }, 600_000);

  test('has the main process, preload, worker, window, migrations and examples where the code looks', () => {
    const { main } = JSON.parse(readFileSync(join(app, 'package.json'), 'utf8'));
    const within = (dir) => readdirSync(dir, { recursive: true }).map((name) => join(dir, name));
    const wanted = [preloadEntry, iconFile, ...[rendererDir, migrationsDir, examplesDir].flatMap(within)];
    expect(files).toEqual(
      expect.arrayContaining([
        main,
        'out/worker.js',
        'out/renderer/index.html',
        ...wanted.map((path) => relative(rootDir, path)),
      ]),
    );
  });

  test("keeps SQLite's binary for this system alone, beside the archive, where it can be loaded", () => {
    const binaries = readdirSync(`${asar}.unpacked/node_modules/better-sqlite3/prebuilds`);
    expect(binaries).toEqual([`linux-${process.arch}.node`]);
  });

  test("keeps only the app's languages of Chromium's", () =>
    expect(readdirSync(join(packed, 'locales'))).toEqual(['de.pak', 'en-GB.pak', 'en-US.pak']));

  test('has a preload that a sandbox can run: CommonJS that needs only Electron', () => {
    const preload = readFileSync(join(app, relative(rootDir, preloadEntry)), 'utf8');
    expect(preload.match(/require\(.*?\)|^import\b.*|^export\b.*/gm)).toEqual(['require("electron")']);
  });

  test('has no development files', () => {
    const { devDependencies } = JSON.parse(readFileSync(join(rootDir, 'package.json'), 'utf8'));
    expect(readdirSync(app).sort()).toEqual([
      'examples',
      'migrations',
      'node_modules',
      'out',
      'package.json',
    ]);
    expect(
      [...Object.keys(devDependencies), 'node'].filter((name) => files.includes(`node_modules/${name}`)),
    ).toEqual([]);
    expect(files.filter((path) => /\.(ts|svelte|map|c|cpp)$/.test(path))).toEqual([]);
  });

  test('is the only thing that the fuses let the executable run', () => {
    const digits = readFileSync(join(packed, 'shuntplan'), 'utf8').slice(WIRE.length);
    const [runAsNode, , nodeOptions, inspect, integrity, onlyAsar, , filePrivileges] = [...digits].map(
      Number,
    );
    expect([runAsNode, nodeOptions, inspect, filePrivileges]).toEqual([0, 0, 0, 0]);
    expect([integrity, onlyAsar]).toEqual([1, 1]);
  });

  test('has the fuses that the self-check looks for', () =>
    expect(checkFuses(join(packed, 'shuntplan'))).resolves.toBeDefined());

  test('goes into a .deb with the AppArmor profile that its sandbox needs', async () => {
    // In place of fpm, which is a download: it notes what it is told, and makes an empty package.
    const fpm = join(folder, 'fpm');
    const script = `printf '%s\\n' "$@" > "$0.args"
      while [ $# -gt 1 ]; do
        [ "$1" = --after-install ] && cp "$2" "$0.after-install"
        [ "$1" = --package ] && touch "$2"
        shift
      done`;
    writeFileSync(fpm, `#!/bin/sh\n${script}\n`, { mode: 0o755 });
    await build(['--linux', 'deb', '--prepackaged', packed], { CUSTOM_FPM_PATH: fpm });

    const text = (file) => readFileSync(file, 'utf8');
    expect(text(`${fpm}.args`)).toMatch(/^libc6 \(>= 2\.34\)$.*=\/opt\/Shuntplan$/ms);
    expect(text(`${fpm}.after-install`)).toContain('/opt/Shuntplan/resources/apparmor-profile');
    expect(text(join(packed, 'resources/apparmor-profile'))).toMatch(
      /"\/opt\/Shuntplan\/shuntplan".*userns,/s,
    );
  });

  test('lacks nothing: unpacked and run by Node, it plans, stores and prints', () =>
    expectWholeApp([process.execPath, join(app, 'out/cli.js')], folder));
});
