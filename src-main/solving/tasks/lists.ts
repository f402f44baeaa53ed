import type { FileData } from '../../../shared/api.ts';
import type {
  exportConsist,
  exportListing,
  exportMessage,
  exportPlans,
  exportShiftPlan,
  exportStanding,
  exportTrains,
  exportYard,
} from '../../exports/export.ts';
import type { Choices } from '../../manifests/reading.ts';
import { decode, encode } from './files.ts';

export const listTasks = {
  readManifest: async (file: FileData, options: Choices) =>
    (await import('../../manifests/read.ts')).readManifest(decode(file), options),
  readStanding: async (file: FileData, options: Choices) =>
    (await import('../../manifests/read-standing.ts')).readStanding(decode(file), options),
  readTimetable: async (file: FileData, options: Choices) =>
    (await import('../../manifests/timetable/read.ts')).readTimetable(decode(file), options),
  readArrivals: async (file: FileData, options: Choices) =>
    (await import('../../manifests/timetable/read.ts')).readArrivals(decode(file), options),
  readYard: async (file: FileData, options?: Choices) =>
    (await import('../../manifests/read-yard.ts')).readYard(decode(file), options),

  exportTrains: async (...args: Parameters<typeof exportTrains>) =>
    encode(await (await import('../../exports/export.ts')).exportTrains(...args)),
  exportConsist: async (...args: Parameters<typeof exportConsist>) =>
    encode(await (await import('../../exports/export.ts')).exportConsist(...args)),
  exportMessage: async (...args: Parameters<typeof exportMessage>) =>
    encode((await import('../../exports/export.ts')).exportMessage(...args)),
  exportStanding: async (...args: Parameters<typeof exportStanding>) =>
    encode(await (await import('../../exports/export.ts')).exportStanding(...args)),
  exportListing: async (...args: Parameters<typeof exportListing>) =>
    encode(await (await import('../../exports/export.ts')).exportListing(...args)),
  exportYard: async (...args: Parameters<typeof exportYard>) =>
    encode(await (await import('../../exports/export.ts')).exportYard(...args)),
  exportShiftPlan: async (...args: Parameters<typeof exportShiftPlan>) =>
    encode(await (await import('../../exports/export.ts')).exportShiftPlan(...args)),
  exportPlans: async (...args: Parameters<typeof exportPlans>) =>
    encode(await (await import('../../exports/export.ts')).exportPlans(...args)),
};
