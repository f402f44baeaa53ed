/** What a worker can do. Each task loads its code when first asked, so that a worker starts quickly. */
import { listTasks } from './tasks/lists.ts';
import { paperTasks } from './tasks/paper.ts';
import { planningTasks } from './tasks/planning.ts';
import { selfCheckTasks } from './tasks/self-check.ts';
import { storageTasks } from './tasks/storage.ts';
import { studyTasks } from './tasks/studies.ts';

export const tasks = {
  ...planningTasks,
  ...studyTasks,
  ...listTasks,
  ...paperTasks,
  ...storageTasks,
  ...selfCheckTasks,
};
