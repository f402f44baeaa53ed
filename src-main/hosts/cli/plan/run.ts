import { PAPER_PARTS } from '../../../../shared/api.ts';
import type { Plan } from '../../../../shared/model/plan.ts';
import { Refusal } from '../../../../shared/model/refusal.ts';
import { inEachLanguage } from '../../../../shared/model/text.ts';
import { wallClock } from '../../../../shared/model/time.ts';
import type { Yard } from '../../../../shared/model/yard.ts';
import { timeOfMoment } from '../../../../shared/model/zone.ts';
import { RULES_NOTICE } from '../../../../shared/orders/instructions.ts';
import { plan } from '../../../../shared/planner/plan.ts';
import type { PlanRequest } from '../../../../shared/planner/request.ts';
import { heldByClosures } from '../../../../shared/rules/closures.ts';
import { workOrderText } from '../../../paper/plain-text.ts';
import { oneLine } from '../../../printable.ts';
import { readTrainFiles, readYardFile } from '../manifest-files.ts';
import { warn } from '../warn.ts';
import type { PlanFlags } from './flags.ts';
import { type Alternative, alternativesTo, tradeLine } from './compare.ts';
import { jobsFor } from './jobs.ts';
import { writeOutput } from '../output-file.ts';
import { warningsOn } from './warnings.ts';

/** All or nothing: a script must not take some of the trains for all of them. */
function plansFor(request: PlanRequest): Plan[] {
  const outcomes = plan(request);
  const shortages = outcomes.flatMap(({ shortage }) => shortage?.text ?? []);
  if (shortages.length === 0) return outcomes.flatMap((outcome) => outcome.plan ?? []);
  throw new Refusal(
    'no-fit',
    inEachLanguage((language) => shortages.map((text) => oneLine(text[language])).join('\n')),
  );
}

async function pdfOf(plans: Plan[], yard: Yard | undefined, flags: PlanFlags): Promise<Uint8Array> {
  const { workOrderPdf } = await import('../../../paper/work-order.ts');
  const { parts = [...PAPER_PARTS], paper, language, unit } = flags;
  const sheets = plans.map((plan) => ({ plan, yard }));
  return workOrderPdf(sheets, { parts, paper, language, lengthUnit: unit, printedAt: wallClock(new Date()) });
}

function report(
  plans: Plan[],
  yard: Yard | undefined,
  alternatives: Alternative[][],
  flags: PlanFlags,
): string {
  const { json, language, unit } = flags;
  if (json)
    return JSON.stringify({ trains: plans.map((plan, at) => ({ ...plan, alternatives: alternatives[at] })) });
  const orders = plans.map((plan, at) =>
    [
      workOrderText({ plan, yard }, { language, lengthUnit: unit }),
      ...(alternatives[at] ?? []).map(tradeLine),
    ].join('\n'),
  );
  return [...orders, RULES_NOTICE[language]].join('\n\n');
}

export async function runPlan(files: string[], flags: PlanFlags): Promise<void> {
  const deadline = performance.now() + flags.timeLimit * 1000;
  const { trains } = await readTrainFiles(files, flags);
  const yard = flags.yard === undefined ? undefined : (await readYardFile(flags.yard, flags)).yard;
  const [first] = trains.flatMap(({ arrival }) => arrival ?? []).sort();
  const request: PlanRequest = {
    yard,
    jobs: jobsFor(trains, flags),
    ...(yard?.railsClosed && { reserved: heldByClosures(yard, first ?? timeOfMoment(new Date(), yard)) }),
    timeLimitMs: deadline - performance.now(),
    lengthUnit: flags.unit,
  };
  const plans = plansFor(request);
  warningsOn(plans, yard, flags).forEach(warn);

  const inputs = flags.yard ? [...files, flags.yard] : files;
  if (flags.pdf !== undefined) await writeOutput(flags.pdf, await pdfOf(plans, yard, flags), '--pdf', inputs);
  console.log(report(plans, yard, flags.compare ? alternativesTo(plans, request, deadline) : [], flags));
}
