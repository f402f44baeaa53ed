import { parseTime } from '../../shared/cells/time.ts';
import { Refusal } from '../../shared/model/refusal.ts';
import type { Language } from '../../shared/model/text.ts';
import { DAY_MINUTES, EARLY_MINUTES, firstFrom, later, type Time } from '../../shared/model/time.ts';

const TIME_OF_DAY = /^([01]?\d|2[0-3])[:.]?([0-5]\d)$/;

export function showTime(time: Time | undefined, language: Language): string {
  const layout = language === 'de' ? '$3.$2.$1 ' : '$1-$2-$3 ';
  return time?.replace(/^(\d+)-(\d+)-(\d+)T/, layout) ?? '';
}

/** The earliest that a time of day can mean, if it is typed for something that was expected at `time`. */
export const expectedAt = (time: Time): Time => later(time, -EARLY_MINUTES);

/** The same, if it is typed for something that has happened by `time`. */
export const doneBy = (time: Time): Time => later(time, 1 - DAY_MINUTES);

/** A time of day alone (`6:15`, `0615`) is the first from `earliest` on. Gives nothing where the text leaves doubt. */
export function readTime(text: string, earliest: Time): Time | undefined {
  const [, hour, minute] = TIME_OF_DAY.exec(text) ?? [];
  if (hour === undefined) {
    const time = parseTime(text, () => undefined);
    return time === 'partial' ? undefined : time;
  }
  return firstFrom(earliest, Number(hour) * 60 + Number(minute));
}

/** The same, but gives nothing for a text that is no time, as it is while it is being typed. */
export function understoodTime(text: string, earliest: Time): Time | undefined {
  try {
    return readTime(text.trim(), earliest);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
