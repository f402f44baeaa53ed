/** Every call and event between a window and the main process. */
import { z } from 'zod';
import { call, type FileData, id, ids, nothing, object, run, type Undoable, version } from './calls/call.ts';
import { departureCalls } from './calls/departure.ts';
import { pastCalls } from './calls/past.ts';
import { readingCalls } from './calls/reading.ts';
import { reviewCalls } from './calls/review.ts';
import { shiftCalls } from './calls/shift.ts';
import { standingCalls } from './calls/standing.ts';
import type { Plan } from './model/plan.ts';
import {
  type BoardRow,
  type FoundCar,
  incidentSchema,
  type Revision,
  type TrainRecord,
  type YardRecord,
} from './model/records.ts';
import type { RefusalKind } from './model/refusal.ts';
import { PAPER_SIZES, type PaperSize, type Settings, settingsSchema } from './model/settings.ts';
import { LANGUAGES, type Text } from './model/text.ts';
import type { Time } from './model/time.ts';
import { trainSchema } from './model/train.ts';
import { LENGTH_UNITS } from './model/units.ts';
import { yardSchema } from './model/yard.ts';
import type { Outcome, Shortage } from './planner/request.ts';
import type { SelfCheck } from './self-check/findings.ts';

export type { FileData, Undoable };

export const PAPER_PARTS = ['cut-list', 'coupling-order', 'block-lists'] as const;

export interface About {
  version: string;
  dataFile: string;
  backupFolder: string;
  logFile: string;
  /** Why the daily backup failed, until one succeeds. */
  backupFault?: Text;
}

export interface Backup {
  name: string;
  madeAt: Time;
  bytes: number;
}

export type DatabaseStatus =
  | { state: 'ready' }
  /** Set aside. Restore a backup or start empty. */
  | { state: 'damaged'; text: Text; lastGoodBackup?: Backup }
  /** Newer, foreign or out of reach, and left untouched. */
  | { state: 'refused'; text: Text };

export interface PlanningResult {
  revisions: Revision[];
  unplanned: { trainIds: number[]; name: string; shortage: Shortage }[];
  /** Why the search ended early. The revisions are then the best found until that moment. */
  interrupted?: Text;
}

export const calls = {
  ...readingCalls,
  ...standingCalls,
  ...shiftCalls,
  ...reviewCalls,
  ...departureCalls,
  ...pastCalls,

  'app.about': call(nothing).gives<About>(),
  /** Works in a temporary data folder. The test page is in this language and on this paper. */
  'app.selfCheck': call(
    object({ language: z.enum(LANGUAGES), paper: z.enum(PAPER_SIZES) }),
  ).gives<SelfCheck>(),
  'settings.get': call(nothing).gives<Settings>(),
  /** Changes the settings that are named. `null` clears an optional one. */
  'settings.save': call(
    settingsSchema
      .extend({
        language: z.enum(LANGUAGES).nullable(),
        yardId: id.nullable(),
        printer: settingsSchema.shape.printer.nullable(),
      })
      .partial(),
  ).gives<Settings>(),

  'database.status': call(nothing).gives<DatabaseStatus>(),
  'database.startEmpty': call(nothing).gives(),
  'backups.list': call(nothing).gives<Backup[]>(),
  'backups.restore': call(object({ name: z.string().max(255) })).gives(),

  'examples.add': call(nothing).gives<YardRecord>(),

  'yards.list': call(nothing).gives<YardRecord[]>(),
  'yards.add': call(object({ yard: yardSchema })).gives<YardRecord & Undoable>(),
  'yards.save': call(object({ id, version, yard: yardSchema })).gives<YardRecord & Undoable>(),
  'yards.delete': call(object({ id, version })).gives<Undoable>(),

  'trains.get': call(object({ id })).gives<TrainRecord>(),
  'trains.add': call(object({ yardId: id, trains: z.array(trainSchema).min(1) })).gives<
    { ids: number[] } & Undoable
  >(),
  'trains.save': call(object({ id, version, train: trainSchema })).gives<TrainRecord & Undoable>(),
  'trains.delete': call(object({ id, version })).gives<Undoable>(),

  /** In order of arrival: the trains of `day`, or else all unfinished ones and those lately done. */
  'board.get': call(object({ yardId: id, day: z.iso.date().optional() })).gives<BoardRow[]>(),
  /** By the end of the wagon number, newest first. */
  'cars.find': call(object({ ending: z.string().min(1).max(200) })).gives<FoundCar[]>(),

  'plans.get': call(object({ id })).gives<Revision>(),
  /** A new revision for each job (a list of train ids), on rails that no other plan holds. */
  'plans.make': call(
    object({ run, jobs: z.array(ids).min(1).max(1000), rails: id.optional() }),
  ).gives<PlanningResult>(),
  /**
   * A new revision for the rest of one, from where the cars stand after `done` tasks.
   * The incident is kept even if no plan fits; call again without it once there is room.
   * Only with `remarshal` may the plan set cars out of what is coupled, or into it.
   */
  'plans.resume': call(
    object({
      run,
      id,
      done: z.int().nonnegative(),
      incident: incidentSchema.optional(),
      remarshal: z.boolean().optional(),
    }),
  ).gives<PlanningResult>(),
  /** Takes back a mistaken report, unless a plan for the rest is released. Gives the revision then in force. */
  'plans.withdrawIncident': call(object({ id })).gives<Revision>(),
  /** The same job on one rail fewer and one more. Stores nothing: `plans.make` adopts one. */
  'plans.compare': call(object({ run, id })).gives<{ rails: number; outcome: Outcome }[]>(),
  'plans.cancel': call(object({ run })).gives(),
  'plans.release': call(object({ id, despiteBreaches: z.boolean().optional() })).gives<Revision>(),
  /** Moves the ticks of a released plan; refused unless they now stand at `from`. The last is as `shift.leave`. */
  'plans.tick': call(
    object({
      id,
      from: z.int().nonnegative(),
      to: z.int().nonnegative(),
      despiteBreaches: z.boolean().optional(),
    }),
  ).gives(),

  'paper.make': call(
    object({
      revisionIds: ids,
      parts: z.array(z.enum(PAPER_PARTS)).min(1),
      paper: z.enum(PAPER_SIZES),
      language: z.enum(LANGUAGES),
      lengthUnit: z.enum(LENGTH_UNITS),
    }),
  ).gives<FileData>(),
  'exports.make': call(
    object({ what: z.enum(['trains', 'yard', 'plans']), ids, format: z.enum(['csv', 'xlsx', 'json']) }),
  ).gives<FileData>(),

  /** Undoing is itself undoable, which is how a window redoes. */
  'history.undo': call(object({ undo: z.string().max(64) })).gives<Undoable>(),
};

export type CallName = keyof typeof calls;
export type Input<Name extends CallName> = z.input<(typeof calls)[Name]['input']>;
export type Output<Name extends CallName> = ReturnType<NonNullable<(typeof calls)[Name]['output']>>;

/** Errors cross the process border as values, since a thrown one keeps only its message. */
export type Result<Value> = { ok: true; value: Value } | { ok: false; kind: RefusalKind; text: Text };

export type MenuCommand =
  | 'import'
  | 'new-train'
  | 'plan'
  | 'print'
  | 'undo'
  | 'redo'
  | 'find'
  | 'desk'
  | 'yard'
  | 'timetable'
  | 'board'
  | 'settings'
  | 'self-check'
  | 'about';

export type AppEvent =
  /** Something stored has changed, in this process or another. */
  | { type: 'changed' }
  /** The best so far of a run, summed over its jobs. */
  | ({ type: 'progress'; run: string; jobs: number; planned: number } & Pick<
      Plan,
      'railsUsed' | 'lowerBound'
    >)
  /** How much of a study is done, from 0 to 1. */
  | { type: 'studying'; run: string; share: number }
  | { type: 'command'; command: MenuCommand }
  /** Wagon lists that the desktop app was launched with. */
  | { type: 'files'; files: Result<FileData[]> };

/** `sent` is as far as the system's queue, whose printer may be `stopped`. A browser does not tell: `unknown`. */
export type Printing =
  | { state: 'sent'; stopped?: boolean }
  | { state: 'cancelled' | 'unknown' }
  | { state: 'failed'; reason: string };

export interface Printers {
  printers: { name: string; label: string }[];
  defaultPrinter?: string;
  /** Whether `printPdf` works here. */
  takePdf: boolean;
}

/** What a host gives its window. */
export interface Bridge {
  call<Name extends CallName>(name: Name, input: Input<Name>): Promise<Result<Output<Name>>>;
  /** Returns the function that stops listening. */
  listen(listener: (event: AppEvent) => void): () => void;
  /** The user picks the file, so a window never names a path. False if they cancel. */
  backUpToFile(): Promise<Result<boolean>>;
  restoreFromFile(): Promise<Result<boolean>>;
  printers(): Promise<Printers>;
  /** Prints the page on sheets of this size in points. Without a printer, the system's dialog asks for one. */
  print(sheet: { width: number; height: number }, printer?: string): Promise<Printing>;
  printPdf(job: { file: FileData; printer: string; paper: PaperSize }): Promise<Printing>;
}
