/** Calls on a train between its making-up and the next yard. */
import { z } from 'zod';
import { dateSchema } from '../model/calendar.ts';
import { timeSchema } from '../model/time.ts';
import { call, type FileData, id, object } from './call.ts';

const TABLE_FORMATS = ['csv', 'xlsx', 'json'] as const;

const yard = object({ yardId: id });
const name = z.string().max(300);

export const departureCalls = {
  /** A train that stands made up was inspected and had its brakes tested, now or `at`. `ready: false` takes that back. */
  'shift.ready': call(
    yard.extend({ departure: name, ready: z.boolean().default(true), at: timeSchema.optional() }),
  ).gives(),
  /** A departure on the board, by its name, or with the `day` of its run one that has left at any time. */
  'exports.departure': call(
    yard.extend({ departure: name, day: dateSchema.optional(), format: z.enum([...TABLE_FORMATS, 'taf']) }),
  ).gives<FileData>(),
  /** What stands on the rails, as a yard check. */
  'exports.standing': call(yard.extend({ format: z.enum(TABLE_FORMATS) })).gives<FileData>(),
};
