import type { PAPER_PARTS } from '../../shared/api.ts';
import type { Handover } from '../../shared/model/handover.ts';
import type { Plan } from '../../shared/model/plan.ts';
import type { Revision } from '../../shared/model/records.ts';
import type { PaperSize } from '../../shared/model/settings.ts';
import type { Language, Text } from '../../shared/model/text.ts';
import type { Time } from '../../shared/model/time.ts';
import type { Units } from '../../shared/model/units.ts';
import type { Yard } from '../../shared/model/yard.ts';
import type { Content } from './layout/flow.ts';

export type PaperPart = (typeof PAPER_PARTS)[number];

/** A single train's plan to print. One that was never stored has no revision. */
export interface WorkOrder {
  plan: Plan;
  yard?: Yard;
  /** The reports that led to this revision. */
  causes?: Text[];
  revision?: Pick<
    Revision,
    | 'number'
    | 'releasedAt'
    | 'outOfDate'
    | 'superseded'
    | 'stoppedBy'
    | 'breaches'
    | 'stopped'
    | 'waiting'
    | 'incident'
  >;
  /** Those of the whole yard, oldest first, which give a destination its code. */
  destinations?: string[];
}

export interface Reader extends Units {
  language: Language;
}

export interface PaperOptions extends Reader {
  paper: PaperSize;
  printedAt: Time;
  /** The turn of duty that a handover sheet tells of. */
  turn?: Handover;
}

export type Alert = 'superseded' | 'stopped' | 'waiting' | 'outOfDate' | 'draft';

/** Pages that go to one crew, and are counted by themselves. */
export interface Form {
  title: string;
  yard?: string;
  /** `null` for a form that belongs to no plan. */
  revision?: number | null;
  /** Why nobody may shunt by it. */
  alerts: Alert[];
  /** The labels of the places to sign, if they are not the usual ones. */
  signature?: string[];
  /** Ways to set it, the most legible first. The first that takes the fewest pages is printed. */
  layouts: Iterable<Content>;
}
