/** What one rail fewer, or one more, costs. */
import { type Plan, railsOf } from '../../../../shared/model/plan.ts';
import { counted } from '../../../../shared/model/text.ts';
import { plan } from '../../../../shared/planner/plan.ts';
import type { PlanRequest } from '../../../../shared/planner/request.ts';

/** Either `cuts` and `pulls`, or `whyNot`. */
export interface Alternative {
  rails: number;
  cuts?: number;
  pulls?: number;
  whyNot?: string;
}

/** Past the time limit each alternative is a first draft, and this much later there are no more. */
const GRACE_MS = 300;

/** For each plan, with the others left as they are, in the time that is left until `deadline`. */
export function alternativesTo(plans: Plan[], request: PlanRequest, deadline: number): Alternative[][] {
  const holders = plans.map((one) => ({ rails: railsOf(one), hold: one.hold }));
  const end = Math.max(deadline, performance.now()) + GRACE_MS;
  return plans.map((own, index) =>
    [own.railsUsed - 1, own.railsUsed + 1]
      .filter((rails) => rails > 0)
      .map((rails) => {
        if (performance.now() > end) return { rails, whyNot: 'The time limit left no time to try.' };
        const jobs = [{ ...request.jobs[index], rails }];
        const reserved = holders.toSpliced(index, 1);
        const timeLimitMs = deadline - performance.now();
        const [{ plan: other, shortage }] = plan({ ...request, jobs, reserved, timeLimitMs });
        if (shortage) return { rails, whyNot: shortage.text.en };
        if (other.railsUsed !== rails) return { rails, whyNot: 'No plan was found that uses just so many.' };
        return { rails, cuts: other.cuts, pulls: other.pulls };
      }),
  );
}

export const tradeLine = ({ rails, cuts = 0, pulls = 0, whyNot }: Alternative): string =>
  `On ${counted(rails, 'rail', 'rails')}: ` +
  (whyNot ?? `${counted(cuts, 'cut', 'cuts')}, ${counted(pulls, 'pull', 'pulls')}`);
