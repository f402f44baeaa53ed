import type { Input } from '../../shared/api.ts';
import { type Check, type Examination, examine, type SelfCheck } from '../../shared/self-check/findings.ts';
import { rendererDir } from '../paths.ts';
import type { Workers } from '../solving/workers.ts';
import { checkMemory, checkPages, checkSolver, checkSqlite, checkVersions, ownVersions } from './system.ts';
import { Trial, type TrialService } from './trial.ts';

/** What only a host can check. */
export type HostChecks = Partial<Record<Check, Examination>>;

export interface Surroundings {
  workers: Workers;
  openService(dataDir: string): TrialService;
  hostChecks?: HostChecks;
}

/** All the checks of the main process. It is given no data folder, so it cannot touch the yard's. */
export async function checkSelf(
  look: Input<'app.selfCheck'>,
  { workers, openService, hostChecks }: Surroundings,
): Promise<SelfCheck> {
  const trial = new Trial(openService);
  const findings = await examine({
    versions: () => checkVersions(ownVersions()),
    pages: () => checkPages(rendererDir),
    sqlite: checkSqlite,
    folder: () => trial.open(),
    solver: () => checkSolver(workers),
    memory: () => checkMemory(workers),
    list: () => trial.readList(),
    plan: () => trial.plan(),
    pdf: () => trial.layOut(look),
    shift: () => trial.planShift(look),
    backup: () => trial.backUp(),
    restore: () => trial.restore(),
    ...hostChecks,
  });
  await trial.close();
  return { findings, sample: trial.sample };
}
