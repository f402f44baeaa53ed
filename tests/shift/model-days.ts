/** The runs of a timetable as a dispatcher would keep them on paper. It shares no code with the product. */

export const HOUR = 3_600_000;
export const ZONE = 'Europe/Berlin';

const face = new Intl.DateTimeFormat('sv', { timeZone: ZONE, dateStyle: 'short', timeStyle: 'short' });
const faceAt = (ms) => face.format(ms).replace(' ', 'T');

/** Berlin's clocks are one or two hours ahead of UTC, and go forward an hour at 02:00. */
export function msOf(time) {
  if (time.length > 16) return Date.parse(time);
  const [summer, winter] = [Date.parse(`${time}+02:00`), Date.parse(`${time}+01:00`)];
  return faceAt(summer) === time ? summer : winter;
}

export const timeOf = (ms) => (msOf(faceAt(ms)) === ms ? faceAt(ms) : `${faceAt(ms)}+01:00`);
export const dayOf = (ms, days = 0) =>
  new Date(Date.parse(faceAt(ms).slice(0, 10)) + days * 24 * HOUR).toISOString().slice(0, 10);

export class ModelDays {
  /** By line and day. `due` is by the timetable, and `leaves` as last reported. */
  runs = new Map();

  /** A new timetable decides only about the runs that are still to come. */
  setTimetable(entries, now) {
    const listed = new Map();
    for (const { name: line, departure } of entries) {
      const days =
        departure.length > 5 ? [departure.slice(0, 10)] : [...Array(17).keys()].map((n) => dayOf(now, n));
      for (const day of days)
        listed.set(`${line} ${day}`, { line, day, due: msOf(`${day}T${departure.slice(-5)}`) });
    }
    for (const [key, run] of this.runs)
      if (!listed.has(key) && run.due > now && !run.end && !run.isCoupled) this.runs.delete(key);
    for (const [key, run] of listed) {
      const known = this.runs.get(key);
      if (run.due >= now && !known?.end) this.runs.set(key, { ...known, ...run });
    }
  }

  get(run) {
    return this.runs.get(`${run.line} ${run.day}`);
  }

  /** Those that must be on the board, as `line day time`. */
  open(until) {
    return [...this.runs.values()]
      .filter(({ end, due }) => !end && due <= until)
      .map(({ line, day, due, leaves = due }) => `${line} ${day} ${timeOf(leaves)}`)
      .sort();
  }
}
