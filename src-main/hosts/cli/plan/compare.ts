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

/** For each plan, with the others left as they are. All searches share one more time limit. */
export function alternativesTo(plans: Plan[], request: PlanRequest): Alternative[][] {
  const timeLimitMs = request.timeLimitMs / (2 * plans.length);
  return plans.map((own, index) => {
    const reserved = plans
      .filter((other) => other !== own)
      .map((other) => ({ rails: railsOf(other), hold: other.hold }));
    return [own.railsUsed - 1, own.railsUsed + 1]
      .filter((rails) => rails > 0)
      .map((rails) => {
        const jobs = [{ ...request.jobs[index], rails }];
        const [{ plan: other, shortage }] = plan({ ...request, jobs, reserved, timeLimitMs });
        if (shortage) return { rails, whyNot: shortage.text.en };
        if (other.railsUsed !== rails) return { rails, whyNot: 'No plan was found that uses just so many.' };
        return { rails, cuts: other.cuts, pulls: other.pulls };
      });
  });
}

export const tradeLine = ({ rails, cuts = 0, pulls = 0, whyNot }: Alternative): string =>
  `On ${counted(rails, 'rail', 'rails')}: ` +
  (whyNot ?? `${counted(cuts, 'cut', 'cuts')}, ${counted(pulls, 'pull', 'pulls')}`);
