/** The arrivals of the timetable whose wagon lists have not come. */
import type { ArrivalLine } from '../model/arrival.ts';
import { dateOf } from '../model/calendar.ts';
import type { ExpectedArrival } from '../model/shift.ts';
import { DAY_MINUTES, type Hold, type Time, toMinutes } from '../model/time.ts';
import { type Run, timesOfLine, trainKey } from '../model/timetable.ts';
import type { Train } from '../model/train.ts';
import type { Yard } from '../model/yard.ts';
import { after } from '../model/zone.ts';

/** A list is for the nearest run of its train number, unless that is further from its time than this. */
const NEAR_MINUTES = 12 * 60;

type Listed = Pick<Train, 'name' | 'arrival' | 'due'>;

function runsOfLine(line: ArrivalLine, during: Hold, yard: Yard): ExpectedArrival[] {
  const { name, arrival: time, lateOn = {} } = line;
  return (time ? timesOfLine(line, time, during, yard.holidays) : []).map((due) => {
    const run = { line: name, day: dateOf(due) };
    const late = lateOn[run.day];
    return { name, run, arrival: late ?? after(due, 0, yard), ...(late && { due }) };
  });
}

/** The run that a wagon list is for. One without a time is for the run that is nearest to `present`. */
export function runOfList(
  { name, arrival, due }: Listed,
  runs: ExpectedArrival[],
  present: Time,
): ExpectedArrival | undefined {
  const time = due ?? arrival;
  const apart = (run: ExpectedArrival): number =>
    Math.min(
      ...[run.arrival, run.due ?? run.arrival].map((own) =>
        Math.abs(toMinutes(own) - toMinutes(time ?? present)),
      ),
    );
  return runs
    .filter((run) => trainKey(run.name) === trainKey(name) && (!time || apart(run) <= NEAR_MINUTES))
    .sort((a, b) => apart(a) - apart(b))
    .at(0);
}

/** In the order of time. `lists` are the trains that the yard has had lately, each with when it was entered. */
export function expectedArrivals(
  yard: Yard,
  during: Hold,
  lists: (Listed & { addedAt: Time })[],
): ExpectedArrival[] {
  // A run may be reported late into these hours, and a list may be for one just outside them.
  const wider = {
    from: after(during.from, -DAY_MINUTES, yard),
    until: after(during.until, DAY_MINUTES, yard),
  };
  const runs = (yard.arrivalLines ?? []).flatMap((line) => runsOfLine(line, wider, yard));
  const ofTrain = Map.groupBy(runs, ({ name }) => trainKey(name));
  const listed = new Set(
    lists.map((list) => runOfList(list, ofTrain.get(trainKey(list.name)) ?? [], list.addedAt)),
  );
  return runs
    .filter((run) => !listed.has(run) && run.arrival >= during.from && run.arrival <= during.until)
    .sort((a, b) => a.arrival.localeCompare(b.arrival));
}

/** The yard's lines once a run is reported to come at another time, or without one to be cancelled. */
export function withRunChanged(yard: Yard, { line: name, day }: Run, arrival?: Time): ArrivalLine[] {
  const wholeDay = { from: `${day}T00:00`, until: `${day}T23:59` };
  const weekAgo = dateOf(after(wholeDay.from, -7 * DAY_MINUTES, yard));
  return (yard.arrivalLines ?? []).map((line) => {
    if (line.name !== name || !runsOfLine(line, wholeDay, yard).some(({ run }) => run.day === day))
      return line;
    if (!arrival) return { ...line, notOn: [...(line.notOn ?? []), day] };
    const lately = Object.entries(line.lateOn ?? {}).filter(([other]) => other >= weekAgo);
    return { ...line, lateOn: { ...Object.fromEntries(lately), [day]: arrival } };
  });
}
