#!/usr/bin/env node
/** The `shuntplan` command. Node 20 must be able to start it, so it is plain JavaScript. */
import { spawn } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownNode } from './own-node.js';

const TESTED_NODE = 24;
/** SQLite's binary needs this Node-API version, from Node 22.14 on. An older Node crashes on it. */
const NODE_API = 10;
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

const self = fileURLToPath(import.meta.url);

function giveUp() {
  console.error(
    `Shuntplan needs Node 22.14 or later, and this is ${process.version}. It brings its own as an optional ` +
      'dependency, which is missing: install it again with optional dependencies and install scripts allowed.',
  );
  process.exit(1);
}

/** Runs this file again under `node`, and ends as that process ends. */
function relaunch(node) {
  const args = [...process.execArgv, self, ...process.argv.slice(2)];
  const child = spawn(node, args, { stdio: ['inherit', 'inherit', 'inherit', 'ipc'] });
  // On Windows the console tells both processes, and passing a signal on would kill outright.
  const pass = (signal) => process.platform === 'win32' || child.kill(signal);
  for (const signal of SIGNALS) process.on(signal, pass);
  child.on('error', giveUp).on('exit', (code, signal) => {
    for (const each of SIGNALS) process.off(each, pass);
    if (signal) process.kill(process.pid, signal);
    else process.exitCode = code;
  });
}

async function run() {
  // Nothing stays behind if the launcher is killed.
  process.once('disconnect', () => process.kill(process.pid, 'SIGTERM')).channel?.unref();
  // Only a checkout has the build script.
  if (existsSync(join(dirname(self), 'build.js'))) await (await import('./build.js')).ensureBuilt();
  await import('../out/cli.js');
}

const better = parseInt(process.versions.node) < TESTED_NODE && ownNode();
if (better && realpathSync(better) !== process.execPath) relaunch(better);
else if (Number(process.versions.napi) >= NODE_API) await run();
else giveUp();
