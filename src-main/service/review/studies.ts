/** Studies plan a copy of the present or of a past period in a worker, and store nothing. */
import { Refusal } from '../../../shared/model/refusal.ts';
import type { Day } from '../../../shared/model/situation.ts';
import type { Studying } from '../../../shared/model/study.ts';
import type { Hold } from '../../../shared/model/time.ts';
import { dayOf } from '../../../shared/review/day.ts';
import type { StudyOptions } from '../../../shared/study/compare.ts';
import { subjectOf } from '../../../shared/study/what-if.ts';
import * as say from '../../../shared/study/wording.ts';
import type { RunOptions } from '../../solving/workers.ts';
import { getSettings } from '../../store/settings.ts';
import type { Context, Handlers } from '../context.ts';
import { presentDay } from '../plans/methods/day.ts';
import { readState } from '../plans/state.ts';
import { asRun } from '../search.ts';
import { readPast } from './period.ts';

/** A month as it comes takes thousands of plans. The dispatcher can stop it at any time. */
const DEADLINE_MS = 3_600_000;

interface Asked {
  yardId: number;
  period?: Hold;
}

async function dayToStudy({ yardId, period }: Asked, context: Context): Promise<Day> {
  const day = period
    ? dayOf(await readPast({ yardId, ...period }, context))
    : await context.storage.read((db) => presentDay(readState(db, yardId)));
  if (day.yard.kind === 'flat') throw new Refusal('input', say.onlyWithHump);
  const hasCars = [...day.standing, ...day.arrivals].some(({ cars }) => cars.length > 0);
  if (!hasCars || day.departures.length === 0) throw new Refusal('input', say.nothingToStudy);
  return day;
}

/** Gives what there is so far if it is stopped. */
const study = <Result>(
  { run: name, noticeHours, ...asked }: Asked & { run: string; noticeHours?: number },
  context: Context,
  start: (day: Day, options: StudyOptions, running: RunOptions<Studying<Result>>) => Promise<unknown>,
): Promise<Studying<Result>> =>
  asRun(name, context, async ({ signal }) => {
    const day = await dayToStudy(asked, context);
    const { timeLimitS } = await context.storage.read(getSettings);
    let last: Studying<Result> = { share: 0 };
    function onYield(studying: Studying<Result>): void {
      last = studying;
      context.emit({ type: 'studying', run: name, share: studying.share });
    }
    try {
      await start(
        day,
        { timeLimitMs: 1000 * timeLimitS, noticeHours },
        { deadlineMs: DEADLINE_MS, signal, onYield },
      );
    } catch (error) {
      if (!signal.aborted) throw error;
    }
    return last;
  });

export const studyCalls = {
  'study.subject': async (asked, context) => subjectOf(await dayToStudy(asked, context)),
  'study.rails': ({ least, most, ...asked }, context) =>
    study(asked, context, (day, options, running) =>
      context.workers.run('studyRails', [day, { least, most }, options], running),
    ),
  'study.whatIf': ({ changes, ...asked }, context) =>
    study(asked, context, (day, options, running) =>
      context.workers.run('studyWhatIf', [day, changes, options], running),
    ),
} satisfies Partial<Handlers>;
