/** What is short when a job gets no plan, and what would help. */
import type { Text } from '../../model/text.ts';
import { largest, SLACK_M, sum } from '../numbers.ts';
import type { Shortage } from '../request.ts';
import type { Found } from '../search.ts';
import { roomsOf } from '../share/crowd.ts';
import type { CrowdedOut } from '../share/share.ts';
import { HUMP } from '../train/units.ts';
import { sentences } from '../wording/lists.ts';
import * as say from '../wording/shortages.ts';
import { lengthText, type Subject } from './subject.ts';

/** Rounded up, so that adding just so much is enough. */
const missing = (subject: Subject, metres: number): Text =>
  lengthText(subject, Math.ceil(metres * 10 - 1e-4) / 10);

/** The first thing that counting shows to be short. */
function whatIsShort(subject: Subject): Text | undefined {
  const { problem, supply } = subject;
  const { job, starts, endless, metres, longestUnit } = problem;
  const { wantedRails = Infinity } = job;
  const rails = starts.length + supply.free.length;
  const onePass = Math.max(2, endless?.rails ?? 0);
  if (rails === 0) return say.noFreeRail(missing(subject, metres), endless?.rails ?? 1);
  if (wantedRails > rails && wantedRails < Infinity) return say.fewerFree(rails);
  if (wantedRails < starts.length) return say.standsOnMore(starts.length);

  const rooms = roomsOf(supply.free).slice(0, wantedRails - starts.length);
  const longest = largest([...rooms, ...starts.map(({ room }) => room)]);
  const unit = problem.shapes.loose.units.find((one) => one.source === HUMP && one.metres === longestUnit);
  if (unit && longestUnit > longest + SLACK_M) {
    return say.unitTooLong(unit.cars, missing(subject, longestUnit), lengthText(subject, longest));
  }
  const room = sum([...rooms, ...starts.map((start) => Math.max(start.room, start.standing))]);
  const single =
    starts.length + rooms.length === 1 &&
    problem.fewestRooms(
      rooms.map(() => Infinity),
      0,
    ) === Infinity;
  const short = [
    ...(metres > room + SLACK_M
      ? [
          say.tooFewMetres(
            lengthText(subject, metres),
            lengthText(subject, room),
            missing(subject, metres - room),
          ),
        ]
      : []),
    ...(single ? [say.oneRailCannotSort(endless && onePass)] : []),
  ];
  return short.length > 0 ? sentences(...short) : undefined;
}

function outOfReach({ supply, problem }: Subject): Text[] {
  if (problem.job.wantedRails !== undefined && problem.job.wantedRails <= supply.free.length) return [];
  return [
    ...(supply.closed.length > 0 ? [say.closedRails(supply.closed)] : []),
    ...(supply.held.length > 0 ? [say.heldRails(supply.held)] : []),
  ];
}

/** For a job that finds no plan even with all free rails to itself. */
export function shortageAlone(subject: Subject, found: Found, timeRanOut: boolean): Shortage {
  const { job, shapes } = subject.problem;
  const impossible = found.bound.pulls === Infinity;
  const longest = missing(subject, largest(shapes.loose.units.map(({ metres }) => metres)));
  const texts = impossible
    ? [say.doesNotFit(job.name, job.wantedRails), whatIsShort(subject) ?? say.cannotBePacked(longest)]
    : [say.notFound(job.name, timeRanOut), say.moreRoomHelps];
  return { impossible, text: sentences(...texts, ...outOfReach(subject)) };
}

export function shortageInCrowd(subject: Subject, { rivals, impossible, balance }: CrowdedOut): Shortage {
  const { name } = subject.problem.job;
  const texts = [
    say.crowdedOut(
      name,
      rivals.map(({ problem }) => problem.job.name),
      impossible,
    ),
  ];
  if (balance && balance.rails.needed > balance.rails.free) {
    texts.push(say.tooFewRailsTogether(balance.rails.needed, balance.rails.free));
  }
  if (balance && balance.metres.needed > balance.metres.free) {
    const { needed, free } = balance.metres;
    texts.push(
      say.tooFewMetres(
        lengthText(subject, needed),
        lengthText(subject, free),
        missing(subject, needed - free),
      ),
    );
  }
  return { impossible, text: sentences(...texts, say.anotherTimeHelps, ...outOfReach(subject)) };
}
