/** Engine time beyond humping each arrival once and taking each departure from one rail. */
import type { Move } from '../../model/move.ts';
import { timesOf, type Yard } from '../../model/yard.ts';

/** What a draw-up counts in a yard that gives it no time. */
const DRAW_UP_MINUTES = 3;

/** What each pull, re-humped car, further rail and draw-up counts. */
export function minutesOfWork(yard: Yard): Record<'pull' | 'car' | 'furtherRail' | 'drawUp', number> {
  const {
    pullMinutes,
    carSeconds,
    furtherRailMinutes = pullMinutes,
    drawUpMinutes = DRAW_UP_MINUTES,
  } = timesOf(yard);
  return { pull: pullMinutes, car: carSeconds / 60, furtherRail: furtherRailMinutes, drawUp: drawUpMinutes };
}

export function extraMinutesOf(steps: Move[], yard: Yard): number {
  const { pull, furtherRail, drawUp } = minutesOfWork(yard);
  const pulls = steps.filter((step) => step.do === 'pull');
  const couples = steps.filter((step) => step.do === 'couple');
  const rehumped = pulls.reduce((sum, { cars }) => sum + cars.length, 0);
  const furtherRails = couples.length - new Set(couples.map(({ train }) => train)).size;
  const drawUps = couples.filter((step) => step.drawUp).length;
  return Math.round(
    pulls.length * pull +
      (rehumped * timesOf(yard).carSeconds) / 60 +
      furtherRails * furtherRail +
      drawUps * drawUp,
  );
}
