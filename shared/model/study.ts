/** Planning a copy of a day otherwise than it is. */
import { z } from 'zod';
import { nameSchema } from './car.ts';
import type { Text } from './text.ts';
import { type Time, timeSchema } from './time.ts';
import { MAX_RAILS } from './yard.ts';

/** What a day comes to, or why it cannot be worked. */
export type Outcome =
  | { missed: number; extraMinutes: number; whyNot?: undefined }
  | { missed?: undefined; extraMinutes?: undefined; whyNot: Text };

/** Shuntplan's outcome, beside that of usual practice. */
export type Compared = Outcome & { usual: Outcome };

export interface RailStudy {
  /** The fewest rails first. */
  rows: (Compared & { rails: number })[];
  /** With all the yard's rails. */
  today: Compared & { rails: number };
  /** The fewest of the rows that miss no more than today. */
  fewestRails?: number;
  /** How long before its train each list was known. Missing if all were known from the start. */
  noticeHours?: number;
}

export interface WhatIf {
  original: Compared;
  changed: Compared;
}

/** A study under way. `result` is there once it has something to show. */
export interface Studying<Result> {
  /** From 0 to 1. */
  share: number;
  result?: Result;
}

/** What a change can name. */
export interface StudySubject {
  rails: { name: string; lengthM?: number }[];
  arrivals: { name: string; time?: Time }[];
  departures: { name: string; time?: Time }[];
  engines?: number;
}

export const MOST_NOTICE_HOURS = 240;
export const noticeSchema = z.number().nonnegative().max(MOST_NOTICE_HOURS);

const object = z.strictObject;
const train = z.string().max(300);

export const changeSchema = z.discriminatedUnion('kind', [
  object({ kind: z.literal('close-rail'), rail: nameSchema }),
  object({ kind: z.literal('shorten-rail'), rail: nameSchema, lengthM: z.number().positive().max(100_000) }),
  object({ kind: z.literal('retime-arrival'), train, time: timeSchema }),
  object({ kind: z.literal('retime-departure'), train, time: timeSchema }),
  /** A further train that is like this one. */
  object({ kind: z.literal('add-arrival'), train, time: timeSchema }),
  object({ kind: z.literal('add-departure'), train, time: timeSchema }),
  object({ kind: z.literal('engines'), engines: z.int().positive().max(MAX_RAILS) }),
  object({ kind: z.literal('more-cars'), percent: z.number().positive().max(100) }),
]);
export type Change = z.infer<typeof changeSchema>;
