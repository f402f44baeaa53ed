/** What a worker can do. Each task loads its code when first asked, so that a worker starts quickly. */
import type { FileData } from '../../shared/api.ts';
import type { Outcome, PlanRequest } from '../../shared/planner/request.ts';
import type { exportPlans, exportTrains, exportYard } from '../exports/export.ts';
import type { readManifest } from '../manifests/read.ts';
import type { workOrderPdf } from '../paper/work-order.ts';

const decode = ({ name, base64 }: FileData): { name: string; bytes: Buffer } => ({
  name,
  bytes: Buffer.from(base64, 'base64'),
});

const encode = ({ name, bytes }: { name: string; bytes: Uint8Array }): FileData => ({
  name,
  base64: Buffer.from(bytes).toString('base64'),
});

export const tasks = {
  /** Yields the best so far. */
  plan: async (request: PlanRequest): Promise<Generator<Outcome[]>> =>
    (await import('../../shared/planner/plan.ts')).planning(request),

  readManifest: async (file: FileData, options: Parameters<typeof readManifest>[1]) =>
    (await import('../manifests/read.ts')).readManifest(decode(file), options),
  readYard: async (file: FileData) => (await import('../manifests/read-yard.ts')).readYard(decode(file)),

  exportTrains: async (...args: Parameters<typeof exportTrains>) =>
    encode(await (await import('../exports/export.ts')).exportTrains(...args)),
  exportYard: async (...args: Parameters<typeof exportYard>) =>
    encode(await (await import('../exports/export.ts')).exportYard(...args)),
  exportPlans: async (...args: Parameters<typeof exportPlans>) =>
    encode(await (await import('../exports/export.ts')).exportPlans(...args)),
  workOrder: async (name: string, ...args: Parameters<typeof workOrderPdf>) =>
    encode({ name, bytes: await (await import('../paper/work-order.ts')).workOrderPdf(...args) }),

  findDamage: async (file: string, latest: number) =>
    (await import('../store/copy.ts')).findDamage(file, latest),
  copyChecked: async (source: string, target: string, latest: number) =>
    (await import('../store/copy.ts')).copyChecked(source, target, latest),
  overwrite: async (source: string, target: string) =>
    (await import('../store/copy.ts')).overwrite(source, target),
};
