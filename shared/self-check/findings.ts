/** The checks of the self-check, and how each comes to a finding. The main process and the window both run some. */
import type { FileData } from '../calls/call.ts';
import type { Plan } from '../model/plan.ts';
import { Refusal } from '../model/refusal.ts';
import { inEachLanguage, type Text } from '../model/text.ts';
import type { Yard } from '../model/yard.ts';
import * as say from './wording.ts';

/** In the order of the report. */
export const CHECKS = [
  'versions',
  'fuses',
  'sandbox',
  'pages',
  'sqlite',
  'folder',
  'solver',
  'memory',
  'list',
  'plan',
  'pdf',
  'shift',
  'drawing',
  'preview',
  'backup',
  'restore',
  'printers',
  'print',
  'save',
] as const;
export type Check = (typeof CHECKS)[number];

/** A check is run only once these have passed, so that one fault gives one failure. */
const NEEDS: Partial<Record<Check, Check[]>> = {
  folder: ['sqlite'],
  memory: ['solver'],
  list: ['folder', 'solver'],
  plan: ['list'],
  pdf: ['plan'],
  shift: ['pdf'],
  drawing: ['pages', 'pdf'],
  preview: ['pages', 'pdf'],
  backup: ['list'],
  restore: ['backup'],
  print: ['preview'],
  save: ['pdf'],
};

/** Where only some hosts can run a check, what the others say. */
const ELSEWHERE: Partial<Record<Check, Text>> = {
  fuses: say.onlyPackaged,
  sandbox: say.onlyDesktop,
  printers: say.onlyMenu,
  drawing: say.onlyWindow,
  preview: say.onlyWindow,
  print: say.onlyByHand,
  save: say.onlyByHand,
};

const PATIENCE_MS = 90_000;

export interface Finding {
  check: Check;
  state: 'passed' | 'failed' | 'not-run';
  /** What was found, or why nothing was. */
  detail: Text;
}

/** The test train as planned and laid out, for the window to draw and print. */
export interface Sample {
  plan: Plan;
  yard: Yard;
  pdf: FileData;
}

export interface SelfCheck {
  findings: Finding[];
  sample?: Sample;
}

/** Gives what it found, or throws. */
export type Examination = () => Text | string | Promise<Text | string>;

export function demand(holds: unknown, otherwise: Text): asserts holds {
  if (!holds) throw new Refusal('internal', otherwise);
}

export const asText = (found: Text | string): Text =>
  typeof found === 'string' ? inEachLanguage(() => found) : found;

export const failure = (check: Check, error: unknown): Finding => ({
  check,
  state: 'failed',
  detail: error instanceof Refusal ? error.text : asText(String(error)),
});

/** Whatever hangs, the self-check ends. */
export function inTime<Value>(work: () => Value | Promise<Value>): Promise<Value> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Refusal('internal', say.noAnswer)), PATIENCE_MS);
    void Promise.resolve()
      .then(work)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer));
  });
}

const missingFor = (check: Check, findings: Finding[]): Check | undefined =>
  NEEDS[check]?.find((need) => findings.find((finding) => finding.check === need)?.state !== 'passed');

/** Runs the given checks in the order of the report, and gives their findings after the `earlier` ones. */
export async function examine(
  examinations: Partial<Record<Check, Examination>>,
  earlier: Finding[] = [],
): Promise<Finding[]> {
  const findings = [...earlier];
  for (const check of CHECKS) {
    const examination = examinations[check];
    if (!examination || missingFor(check, findings)) continue;
    try {
      findings.push({ check, state: 'passed', detail: asText(await inTime(examination)) });
    } catch (error) {
      findings.push(failure(check, error));
    }
  }
  return findings;
}

/** A finding for every check: those that have none were not run, and say why. */
export function completed(findings: Finding[]): Finding[] {
  const faultBefore = (check: Check): Check | undefined =>
    NEEDS[check]
      ?.map((need) =>
        findings.some((one) => one.check === need && one.state === 'failed') ? need : faultBefore(need),
      )
      .find(Boolean);

  return CHECKS.map((check) => {
    const fault = faultBefore(check);
    const detail = fault ? say.after(say.CHECKS[fault].title) : (ELSEWHERE[check] ?? say.notReached);
    return findings.find((finding) => finding.check === check) ?? { check, state: 'not-run', detail };
  });
}

export const anyFailed = (findings: Finding[]): boolean => findings.some(({ state }) => state === 'failed');
