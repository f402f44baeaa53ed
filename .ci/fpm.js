#!/usr/bin/env node
/** Takes what electron-builder tells fpm, which is a download, and has Debian's dpkg-deb make the package. */
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const args = process.argv.slice(2);
const all = (option) => args.filter((_, index) => args[index - 1] === option);
const one = (option) => all(option)[0];
const root = mkdtempSync(join(tmpdir(), 'shuntplan-deb-'));

for (const [, from, to] of args.map((arg) => /^(\/.*)=(\/.*)$/.exec(arg)).filter(Boolean))
  cpSync(from, join(root, to), { recursive: true, verbatimSymlinks: true });

const control = {
  Package: one('--name'),
  Version: one('--version'),
  Architecture: one('--architecture'),
  Maintainer: one('--maintainer'),
  Depends: all('-d').join(', '),
  Recommends: all('--deb-recommends').join(', '),
  Description: one('--description').trim(),
};
const lines = Object.entries(control).map(([field, value]) => `${field}: ${value}\n`);
mkdirSync(join(root, 'DEBIAN'));
writeFileSync(join(root, 'DEBIAN/control'), lines.join(''));
for (const [script, option] of Object.entries({ postinst: '--after-install', postrm: '--after-remove' })) {
  cpSync(one(option), join(root, 'DEBIAN', script));
  chmodSync(join(root, 'DEBIAN', script), 0o755);
}

chmodSync(root, 0o755);
execFileSync('dpkg-deb', ['--root-owner-group', '-Zgzip', '-z1', '--build', root, one('--package')]);
rmSync(root, { recursive: true });
