import type { reviewPdf } from '../../paper/review.ts';
import type { shiftPdf } from '../../paper/shift.ts';
import type { workOrderPdf } from '../../paper/work-order.ts';
import { encode } from './files.ts';

export const paperTasks = {
  workOrder: async (name: string, ...args: Parameters<typeof workOrderPdf>) =>
    encode({ name, bytes: await (await import('../../paper/work-order.ts')).workOrderPdf(...args) }),
  reviewPaper: async (name: string, ...args: Parameters<typeof reviewPdf>) =>
    encode({ name, bytes: await (await import('../../paper/review.ts')).reviewPdf(...args) }),
  shiftPaper: async (name: string, ...args: Parameters<typeof shiftPdf>) =>
    encode({ name, bytes: await (await import('../../paper/shift.ts')).shiftPdf(...args) }),
};
