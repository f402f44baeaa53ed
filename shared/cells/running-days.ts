/** Running days as timetables write them. A text is understood whole, or not at all. Days count from 1 for Monday. */
import { type Calendar, type CalendarDate, daysAfter } from '../model/calendar.ts';
import { type DateContext, DATES, parseDate } from './dates.ts';
import { dictionary, plainWords } from './words.ts';

export const WEEK = [1, 2, 3, 4, 5, 6, 7];
const [WORKING_DAYS, MONDAY_TO_FRIDAY] = [WEEK.slice(0, 6), WEEK.slice(0, 5)];
const MOST_DATES = 400;
const LONGEST_TEXT = 6000;

const frenchDay = dictionary<string>({
  1: 'lu lun lundi lundis',
  2: 'ma mar mardi mardis',
  3: 'me mer mercredi mercredis',
  4: 'je jeu jeudi jeudis',
  5: 've ven vendredi vendredis',
  6: 'samedi samedis',
  7: 'dim dimanche dimanches',
});
const otherDay = dictionary<string>({
  1: 'm mo mon monday mondays montag montags',
  2: 'tu tue tues tuesday tuesdays di die dienstag dienstags',
  3: 'w we wed weds wednesday wednesdays mi mit mittwoch mittwochs',
  4: 'th thu thur thurs thursday thursdays do don donnerstag donnerstags',
  5: 'f fr fri friday fridays fre freitag freitags',
  6: 'sa sat saturday saturdays sam samstag samstags sonnabend sonnabends',
  7: 'su sun sunday sundays so son sonntag sonntags',
});
const keyword = dictionary({
  daily: 'daily everyday taglich taeglich tgl tagl tlj quotidien',
  workingDays: 'werktags werktage werktagen werktaglich',
  weekdays: 'weekdays weekday wochentags semaine',
  weekend: 'weekend weekends wochenende',
  holidays: 'holiday holidays feiertag feiertage feiertags feiertagen feries fetes',
  never: 'never nie jamais',
  except: 'except excl excluding ex not ausser ohne nicht sauf',
  also: 'also plus auch sowie aussi incl including',
  and: 'and und et',
  from: 'from ab von vom du des',
  to: 'to bis au a thru through until till',
  filler: 'only nur seulement on an am le les every but runs verkehrt valid gultig public bank jours tous en',
});

/** What the rest of a cell's column gives away. */
export interface DaysContext extends DateContext {
  /** `Di` is Tuesday in German, and Sunday in French. */
  inFrench?: boolean;
  /** `SO` is Saturdays only on British railways, and Sunday on German ones. */
  isBritish?: boolean;
}

export const isFrench = (text: string): boolean => plainWords(text).split(' ').some(frenchDay);
export const isBritish = (text: string): boolean => /^(?!SO$|MO$)[MTWFS][A-Zhu]*[OX]$/.test(text);

/** One place for each day: `1111100`, `12345..`, `1-3-5--`, `MTWTF--` or `XXXXX__`. */
function daysOfPattern(text: string): number[] | undefined {
  const marks = [...text.toLowerCase()];
  const isOff = (mark: string): boolean => /[-–._·0n]/.test(mark);
  const isOn = (mark: string, at: number): boolean =>
    ['1', 'x', 'y', `${at + 1}`, 'mtwtfss'[at], 'mdmdfss'[at], 'lmmjvsd'[at]].includes(mark);
  if (marks.length !== WEEK.length || !marks.every((mark, at) => isOff(mark) || isOn(mark, at)))
    return undefined;
  return WEEK.filter((day) => !isOff(marks[day - 1]));
}

const BRITISH_CODE = /^(M)?(T(?!h)u?)?(W)?(Th)?(F)?(S(?!u)a?)?(Su)?([OX])$/i;
/** Without O or X, a T or an S must be told by its neighbour. */
const INITIALS = /^(?=..)(M)?(Tu|T(?=W|Th|R))?(W)?(Th|R|(?<=W)T)?(F)?(Sa|(?<=F)S)?(Su)?$/;

/** `MWF`, and the British `ThO` for Thursdays only. The week that `MSX` takes its two days from has no Sunday. */
function daysOfCode(text: string, { isBritish }: DaysContext): number[] | undefined {
  if (text === 'EWD') return WORKING_DAYS;
  const isCode = /[OX]$/.test(text) && (text !== 'SO' || isBritish);
  const found = (isCode ? BRITISH_CODE : INITIALS).exec(text);
  const named = WEEK.filter((day) => found?.[day]);
  if (named.length === 0) return undefined;
  return text.endsWith('X') ? WORKING_DAYS.filter((day) => !named.includes(day)) : named;
}

/** Spells out signs and phrases, so that each word has one meaning. Gives nothing where a sign leaves doubt. */
function wordsOf(text: string): string[] | undefined {
  const spelled = text
    .replace(/^\[([\d, ]+)\]$/, '$1')
    .replace(/^W ?(?:\(Sa\)|(?=\[))/, (start) => (start.endsWith(')') ? 'werktags [Sa]' : 'werktags '))
    .replace(/sonn- /i, 'Sonntag ')
    .replace(/(?<=\S) ?\[([\p{L}, +-]+)\]/gu, ' except $1 also ')
    .replace(/\((\p{L}+) ([^()]+)\)/gu, (whole, word, rest) => (keyword(word) ? ` ${word} ${rest} ` : whole))
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .replace(/(?<=\S) ?[-–—] ?(?=\S)/g, ' to ')
    .replace(/[+&]|[,/] ?(?=holiday|feiertag)/gi, ' and ');
  // A footnote's mark, an open range, or what may be a date without its last point.
  if (/\.\.|[^\p{L}\p{M}\d ,;/.'"]|^(SO|W)$|(?<![\d./])\d+[./]\d+(?![./]?\d)/u.test(spelled))
    return undefined;
  return plainWords(spelled)
    .replace(/\b(every day|all days|alle tage|tous les jours)\b|^all$/g, 'daily')
    .replace(/\b(faellt aus|fallt aus|entfallt|cancell?ed|pas)(?= .)/g, 'not')
    .replace(/\b(a partir du)\b/g, 'from')
    .replace(/\bjusquau\b/g, 'to')
    .split(' ')
    .filter((word) => keyword(word) !== 'filler');
}

/** The days that a text names for a train to run on, or else to rest on. */
interface Named {
  days: number[];
  dates: CalendarDate[];
  holidays?: true;
}

const daysBetween = (first: number, last: number): number[] =>
  WEEK.filter((day) => (day - first + 7) % 7 <= (last - first + 7) % 7);

function datesBetween(first: CalendarDate, last: CalendarDate): CalendarDate[] {
  const dates = [first];
  while (dates.length <= MOST_DATES && dates[dates.length - 1] < last)
    dates.push(daysAfter(first, dates.length));
  return dates;
}

const GROUPS = {
  daily: WEEK,
  workingDays: WORKING_DAYS,
  weekdays: MONDAY_TO_FRIDAY,
  weekend: [6, 7],
  never: [],
};

/** `dates` stand in `words` as `date0`, `date1` and so on. */
function calendarOfWords(words: string[], dates: CalendarDate[], inFrench: boolean): Calendar | undefined {
  const dayOf = (word = ''): number =>
    inFrench && word === 'di' ? 7 : Number(/^[1-7]$/.test(word) ? word : (frenchDay(word) ?? otherDay(word)));
  const dateOf = (word = ''): CalendarDate | undefined => dates[Number(/^date(\d+)$/.exec(word)?.[1])];
  const [on, off]: Named[] = [0, 1].map(() => ({ days: [], dates: [] }));
  const validity: Calendar = {};
  let named = on;

  for (let at = 0; at < words.length; at++) {
    const [before, word, meaning] = [keyword(words[at - 1] ?? ''), words[at], keyword(words[at])];
    const end = keyword(words[at + 1] ?? '') === 'to' ? words[at + 2] : undefined;
    const [date, lastDate] = [dateOf(word), dateOf(end)];
    if (date && lastDate && lastDate < date) return undefined;
    if (date && named === off) {
      // "Not from 4 March" has no end.
      if (!lastDate && (before === 'from' || before === 'to')) return undefined;
      off.dates.push(...datesBetween(date, lastDate ?? date));
    } else if (date && before === 'also') on.dates.push(...datesBetween(date, lastDate ?? date));
    else if (date && (lastDate || before === 'from' || before === 'to')) {
      const bound = before === 'to' ? 'validUntil' : 'validFrom';
      if (validity[bound]) return undefined;
      Object.assign(validity, { [bound]: date }, lastDate && { validUntil: lastDate });
    } else if (date) {
      // "Mo 2.3." may be that Monday alone.
      if (on.days.length > 0 && on.dates.length === 0 && before !== 'and') return undefined;
      on.dates.push(date);
    } else if (dayOf(word)) named.days.push(...daysBetween(dayOf(word), dayOf(end) || dayOf(word)));
    else if (/^[1-7]+$/.test(word)) named.days.push(...[...word].map(Number));
    else if (meaning && meaning in GROUPS) named.days.push(...GROUPS[meaning as keyof typeof GROUPS]);
    else if (meaning === 'holidays') named.holidays = true;
    else if (meaning === 'except' || meaning === 'also') named = meaning === 'also' ? on : off;
    else if (meaning === 'to' || meaning === 'from') {
      const isRange = meaning === 'from' && keyword(words[at + 2] ?? '') === 'to';
      if (!isRange && !dateOf(words[at + 1])) return undefined;
    } else if (meaning !== 'and') return undefined;
    if (date ? lastDate : dayOf(word) && dayOf(end)) at += 2;
  }
  const has = (wanted: string): boolean => words.some((word) => keyword(word) === wanted);
  if (has('except') && off.days.length + off.dates.length === 0 && !off.holidays) return undefined;
  // "Holiday Mondays" are fewer days than either word names.
  if ([on, off].some(({ days, holidays }) => holidays && days.length > 0) && !has('and') && !has('also'))
    return undefined;
  // A working day is no holiday.
  if (has('workingDays') && on.days.length > 0 && !on.holidays) off.holidays = true;
  const isWeekly = on.days.length > 0 || has('never') || on.holidays || on.dates.length > 0;
  const days = joined(isWeekly ? on.days : WEEK, off.days);
  if (!days || (on.holidays && off.holidays) || on.dates.length + off.dates.length > MOST_DATES)
    return undefined;
  return {
    ...(days.length < WEEK.length && { days }),
    ...((on.holidays ?? off.holidays) && { onHolidays: !off.holidays }),
    ...validity,
    ...(on.dates.length > 0 && { alsoOn: on.dates }),
    ...(off.dates.length > 0 && { notOn: off.dates }),
  };
}

/** "Daily, Mo-Fr" and "Mo-Fr except Mi, Sa" do not mean what they say. */
function joined(running: number[], resting: number[]): number[] | undefined {
  if (new Set(running).size < running.length || resting.some((day) => !running.includes(day)))
    return undefined;
  return WEEK.filter((day) => running.includes(day) && !resting.includes(day));
}

/** What a text such as `Mo-Fr, not on holidays` says. Nothing if any part of it is not understood. */
export function calendarIn(text: string, context: DaysContext = {}): Calendar | undefined {
  if (text.length > LONGEST_TEXT) return undefined;
  const days = daysOfPattern(text) ?? daysOfCode(text, context);
  if (days) return days.length === 0 ? undefined : days.length < WEEK.length ? { days } : {};

  const dates: (CalendarDate | undefined)[] = [];
  const undated = text.replace(DATES, (written, at: number) => {
    // A range may go on into the next year.
    const start = /(?:[-–—]|\b(?:bis|to|until|au)) ?$/.test(text.slice(Math.max(0, at - 8), at))
      ? dates.at(-1)
      : undefined;
    return ` date${dates.push(parseDate(written, start ? { ...context, earliest: () => start } : context)) - 1} `;
  });
  const words = wordsOf(undated.replace(/\s+/g, ' ').trim());
  if (!words?.length || !dates.every((date) => date !== undefined)) return undefined;
  // In "2. Mo", the figure counts Mondays.
  const isMixed =
    words.some((word) => /^\d/.test(word)) && words.some((word) => frenchDay(word) ?? otherDay(word));
  return isMixed ? undefined : calendarOfWords(words, dates, context.inFrench ?? isFrench(text));
}

/** The calendar of a train that leaves some days after those that its row names. */
export function daysLater(calendar: Calendar, later: number): Calendar {
  const { days, validFrom, validUntil, alsoOn, notOn } = calendar;
  const moved = (date: CalendarDate): CalendarDate => daysAfter(date, later);
  return {
    ...calendar,
    ...(days && { days: WEEK.filter((day) => days.includes(((day - 1 - (later % 7) + 7) % 7) + 1)) }),
    ...(validFrom && { validFrom: moved(validFrom) }),
    ...(validUntil && { validUntil: moved(validUntil) }),
    ...(alsoOn && { alsoOn: alsoOn.map(moved) }),
    ...(notOn && { notOn: notOn.map(moved) }),
  };
}
