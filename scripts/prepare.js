/** Installs whatever a checkout lacks, and builds it. It starts with Node 20 and no packages. */
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownNode } from './own-node.js';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const read = (file) =>
  existsSync(join(root, file)) ? JSON.parse(readFileSync(join(root, file), 'utf8')) : {};

/** Standard output is kept clear for `npm pack --json` and the like. */
function run(node, ...args) {
  const { status } = spawnSync(node, args, { cwd: root, stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
}

/** These overrule what an outer `npm install --global` or `npm pack --dry-run` leaves in the environment. */
const HERE = ['--global=false', `--prefix=${root}`, '--dry-run=false', '--loglevel=error'];
const npm = (node, command) => run(node, process.env.npm_execpath, ...command.split(' '), ...HERE);

/** Without scripts, or this one would be run again. */
const INSTALL = 'install --no-save --include=dev --include=optional --ignore-scripts --no-audit --no-fund';

const installed = () =>
  Object.entries(read('package-lock.json').packages).every(
    ([folder, { version, optional }]) =>
      !folder ||
      (optional && folder !== 'node_modules/node') ||
      read(join(folder, 'package.json')).version === version,
  );

if (!installed()) {
  console.error("Installing Shuntplan's packages…");
  npm(process.execPath, INSTALL);
}
if (!ownNode()) npm(process.execPath, 'rebuild node --ignore-scripts=false');

const node = ownNode() ?? process.execPath;
// Under a Node before 20.19, npm silently leaves out the bundler's binary.
if (spawnSync(node, ['--import=vite', '--eval=0'], { cwd: root }).status !== 0) npm(node, INSTALL);
run(node, join(root, 'scripts/build.js'));
