import type { Effort } from './effort.ts';
import { sum } from './numbers.ts';
import { planOf } from './report/compose.ts';
import { shortageAlone, shortageInCrowd } from './report/shortage.ts';
import type { Subject } from './report/subject.ts';
import type { Outcome } from './request.ts';
import { Search, wishFigures } from './search.ts';
import { type Claim, Crowd, roomsOf } from './share/crowd.ts';
import { crowdedOut, refine, share } from './share/share.ts';

interface Entry {
  subject: Subject;
  search: Search;
  claim?: Claim;
}

/** One attempt at a whole request: each job on its own, and then the yard shared among them. */
export class Round {
  private readonly entries: Entry[];
  private readonly crowds: Crowd[];
  private readonly effort: Effort;

  constructor(subjects: Subject[], effort: Effort) {
    this.effort = effort;
    this.entries = subjects.map((subject) => {
      const { problem, supply } = subject;
      const search = new Search(problem, roomsOf(supply.free), effort).run();
      const alone = search.found.sorting;
      return { subject, search, claim: alone && { problem, free: supply.free, alone } };
    });
    this.crowds = Crowd.among(this.entries.flatMap(({ claim }) => claim ?? []));
    for (const crowd of this.crowds) share(crowd, effort);
  }

  /** The jobs without a plan, then the clashes, pulls and rails of all others: the lower, the better. */
  get figures(): number[] {
    const plans = this.crowds.flatMap(({ placings }) =>
      [...placings].map(([{ problem }, { sorting }]) => wishFigures(problem, sorting)),
    );
    return [
      this.entries.length - plans.length,
      ...[0, 1, 2].map((wish) => sum(plans.map((own) => own[wish]))),
    ];
  }

  get outcomes(): Outcome[] {
    return this.entries.map(({ subject, search, claim }) => {
      const crowd = this.crowds.find(({ claims }) => claim && claims.includes(claim));
      if (!claim || !crowd) return { shortage: shortageAlone(subject, search.found, this.effort.late) };
      const placing = crowd.placings.get(claim);
      if (!placing) return { shortage: shortageInCrowd(subject, crowdedOut(crowd, claim)) };
      return { plan: planOf(subject, placing, search.found) };
    });
  }

  /** Cuts come last, so that the time limit never costs a rail or a pull for their sake. */
  polish(): this {
    for (const { search, claim } of this.entries) {
      if (claim) claim.alone = search.polish().found.sorting ?? claim.alone;
    }
    for (const crowd of this.crowds) refine(crowd, this.effort);
    return this;
  }
}
