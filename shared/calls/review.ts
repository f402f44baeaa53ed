/** Calls on how a yard did, and how it would do otherwise. */
import { z } from 'zod';
import type { YardRecord } from '../model/records.ts';
import { figureSchema, type Listing, type Review } from '../model/review.ts';
import { PAPER_SIZES } from '../model/settings.ts';
import { LANGUAGES } from '../model/text.ts';
import { timeSchema } from '../model/time.ts';
import { LENGTH_UNITS } from '../model/units.ts';
import {
  changeSchema,
  noticeSchema,
  type Outcome,
  type RailStudy,
  type Studying,
  type StudySubject,
  type WhatIf,
} from '../model/study.ts';
import { call, type FileData, id, nothing, object, run } from './call.ts';

/** `until` is the first minute that no longer counts. */
const period = object({ yardId: id, from: timeSchema, until: timeSchema });
const worded = period.extend({ language: z.enum(LANGUAGES) });
/** The present plan's trains, or else those of a past period. */
const subject = object({ yardId: id, period: period.omit({ yardId: true }).optional() });
/** Without `noticeHours`, all lists are known from the start. `plans.cancel` stops a study, which gives what it has. */
const study = subject.extend({ run, noticeHours: noticeSchema.optional() });

export const reviewCalls = {
  /** Adds the example night's yard with a week of work behind it, and makes it the one being worked. */
  'examples.addWeek': call(nothing).gives<YardRecord>(),

  'review.get': call(period).gives<Review>(),
  /** Works the same trains again by usual practice. A flat yard has no such yardstick. */
  'review.usual': call(period).gives<Outcome | undefined>(),
  /** The first `most` rows behind a figure, and how many there are. */
  'review.list': call(worded.extend({ figure: figureSchema, most: z.int().positive() })).gives<
    Listing & { total: number }
  >(),
  /** All rows behind a figure, or else the figures themselves. */
  'review.export': call(
    worded.extend({ figure: figureSchema.optional(), format: z.enum(['csv', 'xlsx', 'json']) }),
  ).gives<FileData>(),
  /** One page. */
  'review.paper': call(
    worded.extend({ paper: z.enum(PAPER_SIZES), lengthUnit: z.enum(LENGTH_UNITS) }),
  ).gives<FileData>(),

  'study.subject': call(subject).gives<StudySubject>(),
  'study.rails': call(study.extend({ least: z.int(), most: z.int() })).gives<Studying<RailStudy>>(),
  'study.whatIf': call(study.extend({ changes: z.array(changeSchema).min(1).max(100) })).gives<
    Studying<WhatIf>
  >(),
};
