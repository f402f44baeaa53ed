import { z } from 'zod';
import type { TimetableEntry } from './departure.ts';
import type { Text } from './text.ts';
import type { Train } from './train.ts';
import type { RailCars, Yard } from './yard.ts';

const MAX_FILE_MB = 20;
export const MAX_FILE_BYTES = MAX_FILE_MB * 2 ** 20;

/** For a file past `MAX_FILE_BYTES`, which is refused before it is loaded. */
export const tooLarge = (fileName: string): Text => ({
  en: `${fileName}: The file is too large: the limit is ${MAX_FILE_MB} MB. Split it.`,
  de: `${fileName}: Die Datei ist zu groß: Die Grenze sind ${MAX_FILE_MB} MB. Teilen Sie sie auf.`,
});

/** What a column of a wagon list can become. */
export const FIELDS = [
  'id',
  'mark',
  'destination',
  'region',
  'lengthM',
  'grossT',
  'tareT',
  'loadT',
  'axles',
  'brakedT',
  'brake',
  'brakeOff',
  'maxKmh',
  'type',
  'loaded',
  'restrictions',
  'group',
  'dangerLabels',
  'unNumbers',
  'remark',
  'defective',
  'held',
  'bookedOn',
  'released',
  'doNotMove',
  'position',
  'train',
  'rail',
  'arrival',
  'sortFrom',
  'coupledBy',
  'humpEnd',
  'orderFront',
  'orderRear',
] as const;
export type Field = (typeof FIELDS)[number];

/** Several columns can add to one of these. Any other field comes from one column. */
export const LIST_FIELDS: Field[] = ['restrictions', 'dangerLabels', 'unNumbers'];

export const readOptionsSchema = z.strictObject({
  /** A column's `key` and the field that it becomes; `null` leaves the column unread. */
  columns: z.record(z.string(), z.enum(FIELDS).nullable()).optional(),
  /** A question's `key` and the `value` chosen. */
  answers: z.record(z.string(), z.string()).optional(),
});
export type ReadOptions = z.infer<typeof readOptionsSchema>;

export interface Column {
  /** The header, made unique where it repeats. */
  key: string;
  header: string;
  field?: Field;
  samples: string[];
  /** It is not read, and no warning says so. */
  isPassedOver?: true;
}

/** Something that the file leaves open: a code page, a unit, whether 01/02 is in January. */
export interface Question {
  key: string;
  text: Text;
  choices: { value: string; text: Text }[];
  /** The value in force. While there is none, the reading has an error that says so. */
  answer?: string;
  /** `answer` is assumed, and too much hangs on it: the window stores nothing until the user has answered. */
  isPending?: true;
}

export interface Problem {
  severity: 'error' | 'warning';
  /** A whole message: it names the file, the row and the cause. */
  text: Text;
  /** As a spreadsheet or an editor counts, from 1. */
  row?: number;
  /** The key of the question whose answer settles it. */
  question?: string;
  /** The field whose choice of column settles it. */
  field?: Field;
}

/** How a file was understood. Nothing of a reading with an error may be stored. */
export interface Understanding {
  /** Empty for formats without columns. */
  columns: Column[];
  questions: Question[];
  problems: Problem[];
  /** What was not read and needs no warning, such as a title or a total. */
  passedOver: Text[];
}

export interface Reading extends Understanding {
  trains: Train[];
}

/** A yard check: what stands on each rail that the file names. */
export interface StandingReading extends Understanding {
  standing: RailCars[];
}

export interface TimetableReading<Line = TimetableEntry> extends Understanding {
  entries: Line[];
}

/** A table of rails gives a yard with default settings; a yard's own export gives all of it. */
export interface YardReading extends Understanding {
  yard?: Yard;
}
