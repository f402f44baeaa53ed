/** Real installs outside the checkout, by Node 20. They need an npm registry. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { beforeAll, describe, expect, test } from 'vitest';
import { rootDir } from '../../src-main/paths.ts';
import { serve } from '../e2e/support/serve.ts';
import { expectWholeApp, run, scratch, succeed } from './support.ts';

const INSTALL_MS = 900_000;
const folder = scratch();
const node20 = join(folder, 'node-20/node_modules/node/bin/node');
const outside = process.env.PATH.split(delimiter).filter((path) => !path.includes('node_modules'));
const env = { ...process.env, PATH: [join(node20, '..'), ...outside].join(delimiter), NODE_ENV: undefined };

/** Installs into a new project, and gives the command that starts its `shuntplan` with Node 20. */
async function install(name, what) {
  const cwd = join(folder, name);
  mkdirSync(cwd);
  writeFileSync(join(cwd, 'package.json'), JSON.stringify({ allowScripts: { node: true } }));
  await succeed(['npm', 'install', '--prefer-offline', '--no-audit', what], { cwd, env });
  return [node20, join(cwd, 'node_modules/.bin/shuntplan')];
}

describe.skipIf(process.platform === 'win32')('installed', () => {
  beforeAll(async () => {
    await install('node-20', 'node@20');
    expect(await succeed(['node', '--version'], { env })).toMatch(/^v20\./);
  }, INSTALL_MS);

  test('from a git URL, it plans a train and serves the app', { timeout: INSTALL_MS }, async () => {
    // The files as they are now, committed or not.
    const repository = join(folder, 'shuntplan.git');
    const git = [
      'git',
      `--git-dir=${repository}`,
      '-c',
      'user.name=Test',
      '-c',
      'user.email=',
      '-c',
      'commit.gpgsign=false',
    ];
    await succeed([...git, 'init', '--bare']);
    await succeed([...git, '--work-tree=.', 'add', '--all'], { cwd: rootDir });
    await succeed([...git, '--work-tree=.', 'commit', '--no-verify', '--message=Test'], { cwd: rootDir });

    await expectWholeApp(await install('git', `git+${pathToFileURL(repository)}`), join(folder, 'git'));
  });

  describe('from npm pack', () => {
    const project = join(folder, 'pack');
    let shuntplan;

    beforeAll(async () => {
      const packed = await succeed(['npm', 'pack', '--json', '--pack-destination', folder], {
        cwd: rootDir,
        env,
      });
      shuntplan = await install('pack', join(folder, Object.values(JSON.parse(packed))[0].filename));
    }, INSTALL_MS);

    /** What `shuntplan` alone has said by the time it serves or ends, given a stand-in for Electron's package. */
    async function alone(electronFiles, display = 'stand-in') {
      for (const [name, content] of Object.entries(electronFiles)) {
        const path = join(project, 'node_modules/electron', name);
        mkdirSync(join(path, '..'), { recursive: true });
        writeFileSync(path, content, { mode: 0o755 });
      }
      // With no PATH, no real browser can be opened.
      const child = spawn(shuntplan[0], shuntplan.slice(1), {
        env: { DISPLAY: display, SHUNTPLAN_DATA: join(project, 'data'), PATH: '' },
      });
      const closed = once(child, 'close');
      let stderr = '';
      child.stderr.on('data', (text) => (stderr += text));
      const { value: line } = await createInterface(child.stdout)[Symbol.asyncIterator]().next();
      child.kill();
      await closed;
      return { line, stderr };
    }

    test('it plans a train and serves the app', () => expectWholeApp(shuntplan, project));

    test('it has no sources or tests', () => {
      const names = readdirSync(join(project, 'node_modules/shuntplan'));
      expect(names.filter((name) => !/^(README\.md|LICENSE|node_modules)$/.test(name)).sort()).toEqual([
        'examples',
        'migrations',
        'out',
        'package.json',
        'scripts',
      ]);
    });

    test('input, output and exit codes pass through the change of Node', async () => {
      const solved = await succeed([...shuntplan, 'solve'], { input: '{"train":["A","B","A"]}\n' });
      expect(JSON.parse(solved).rails).toBe(2);
      expect((await run([...shuntplan, 'read', 'nowhere.csv'])).code).toBe(2);
    });

    test.each([
      ['SIGINT', 0],
      ['SIGTERM', 0],
      ['SIGKILL', null],
    ])('%s leaves no server behind', async (signal, code) => {
      const served = await serve(join(project, 'data'), shuntplan);
      served.process.kill(signal);
      // The pipes close only once both processes have let go of them.
      expect((await once(served.process, 'close'))[0]).toBe(code);
    });

    test.runIf(process.platform === 'linux')(
      'alone, it opens the window, or says why not and serves',
      async () => {
        const serves = (why) => ({
          line: expect.stringMatching(/^http:\/\/127\.0\.0\.1:/),
          stderr: expect.stringContaining(why),
        });
        expect(await alone({}, '')).toEqual(serves('no display'));
        expect(await alone({})).toEqual(serves('cannot be had'));
        expect(await alone({ 'package.json': '{}', 'install.js': 'process.exit(1)' })).toEqual(
          serves('cannot be had'),
        );
        expect(await alone({ 'path.txt': 'run', 'dist/run': '#!/bin/sh\nexit 127' })).toEqual(
          serves('did not start'),
        );
        expect((await alone({ 'dist/run': '#!/bin/sh\necho window "$@"' })).line).toMatch(
          /^window .*node_modules\/shuntplan$/,
        );
      },
    );

    test('without its own Node it says so, and does not crash', async () => {
      const own = join(project, 'node_modules/node');
      renameSync(own, `${own}-aside`);
      const result = await run([...shuntplan, '--version'], { env: {} });
      renameSync(`${own}-aside`, own);
      expect(result).toMatchObject({ code: 1, stderr: expect.stringContaining('needs Node 22.14') });
    });
  });
});
