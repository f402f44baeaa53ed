import { getHeapStatistics } from 'node:v8';

export const selfCheckTasks = {
  fewestRails: async (train: string[]) =>
    (await import('../../../shared/solver/solve.ts')).solve(train).rails,
  heapLimit: async () => getHeapStatistics().heap_size_limit,
};
