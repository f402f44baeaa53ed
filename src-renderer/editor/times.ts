import { parseTime } from '../../shared/cells/time.ts';
import type { Language } from '../../shared/model/text.ts';
import { fromMinutes, type Time, toMinutes } from '../../shared/model/time.ts';

const MINUTES_A_DAY = 1440;
const TIME_OF_DAY = /^([01]?\d|2[0-3])[:.]?([0-5]\d)$/;

export function showTime(time: Time | undefined, language: Language): string {
  const layout = language === 'de' ? '$3.$2.$1 ' : '$1-$2-$3 ';
  return time?.replace(/^(\d+)-(\d+)-(\d+)T/, layout) ?? '';
}

/** A time of day alone (`6:15`, `0615`) is the one nearest to `near`. Gives nothing where the text leaves doubt. */
export function readTime(text: string, near: Time): Time | undefined {
  const [, hour, minute] = TIME_OF_DAY.exec(text) ?? [];
  if (hour === undefined) {
    const time = parseTime(text, () => undefined);
    return time === 'partial' ? undefined : time;
  }
  const ofDay = Number(hour) * 60 + Number(minute);
  return fromMinutes(ofDay + Math.round((toMinutes(near) - ofDay) / MINUTES_A_DAY) * MINUTES_A_DAY);
}
