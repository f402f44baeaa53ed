/** The two builds of HiGHS that a model can be given to. */
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Highs, Model } from 'highs';
import { timed } from './figures.ts';

export interface Build {
  name: string;
  /** The optimal value of each column, unless the time ran out; and the time that solving took. */
  solve(model: Model, timeLimitMs: number): { values?: ArrayLike<number>; ms: number };
}

export const webAssemblyBuild = (highs: Highs): Build => ({
  name: 'WebAssembly',
  solve(model, timeLimitMs) {
    model.zeroAllClocks();
    model.options.set({ mip_rel_gap: 0, time_limit: timeLimitMs / 1000 });
    const { ms } = timed(() => model.run());
    const optimal = model.getModelStatus() === highs.constants.modelStatus.optimal;
    return { values: optimal ? model.getSolution().colValue : undefined, ms };
  },
});

/** HiGHS leaves a log wherever it is started. */
function inTemporaryFolder<T>(work: (cwd: string) => T): T {
  const cwd = mkdtempSync(join(tmpdir(), 'shuntplan-highs-'));
  try {
    return work(cwd);
  } finally {
    rmSync(cwd, { recursive: true, force: true });
  }
}

/** The time is the one in HiGHS's own report, so starting the process and reading the file do not count. */
function solveNatively(model: Model, timeLimitMs: number): ReturnType<Build['solve']> {
  return inTemporaryFolder((cwd) => {
    writeFileSync(join(cwd, 'model.mps'), model.exportModel('mps'));
    writeFileSync(join(cwd, 'options'), `mip_rel_gap = 0\ntime_limit = ${timeLimitMs / 1000}\n`);
    const args = ['--options_file', 'options', '--solution_file', 'solution', 'model.mps'];
    // It ends with 1 at the time limit.
    const report = spawnSync('highs', args, { cwd, encoding: 'utf8' }).stdout;
    if (/Time limit reached|Parser reached timeout/.test(report)) return { ms: timeLimitMs };
    const seconds = /^\s*Status\s+Optimal$.*^\s*Timing\s+([\d.]+)/ms.exec(report)?.[1];
    if (!seconds) throw new Error(`HiGHS reported no optimum with its time:\n${report}`);
    const ms = 1000 * Number(seconds);
    const [, columns] = readFileSync(join(cwd, 'solution'), 'utf8').split(/^# (?:Columns|Rows) \d+$/m);
    return {
      values: columns
        .trim()
        .split('\n')
        .map((line) => Number(line.split(' ')[1])),
      ms,
    };
  });
}

/** The `highs` on the PATH, if there is one. */
export function nativeBuild(): Build | undefined {
  const { stdout } = inTemporaryFolder((cwd) => spawnSync('highs', ['--version'], { cwd, encoding: 'utf8' }));
  const version = /version (\S+)/.exec(stdout ?? '')?.[1];
  return version === undefined ? undefined : { name: `native ${version}`, solve: solveNatively };
}
