import type { Day } from '../../../shared/model/situation.ts';
import type { studyingRails } from '../../../shared/study/rails.ts';
import type { studyingWhatIf } from '../../../shared/study/what-if.ts';

export const studyTasks = {
  usualOutcome: async (day: Day) => (await import('../../../shared/study/compare.ts')).usualOutcome(day),
  studyRails: async (...args: Parameters<typeof studyingRails>) =>
    (await import('../../../shared/study/rails.ts')).studyingRails(...args),
  studyWhatIf: async (...args: Parameters<typeof studyingWhatIf>) =>
    (await import('../../../shared/study/what-if.ts')).studyingWhatIf(...args),
};
