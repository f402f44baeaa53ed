/** Running days as timetables write them. Days count from 1 for Monday. */
import { dictionary, plainWords } from './words.ts';

export const WEEK = [1, 2, 3, 4, 5, 6, 7];

const FRENCH = {
  1: 'lu lun lundi',
  2: 'ma mar mardi',
  3: 'me mer mercredi',
  4: 'je jeu jeudi',
  5: 've ven vendredi',
  6: 'samedi',
  7: 'dim dimanche',
};
const frenchDay = dictionary<string>(FRENCH);
const otherDay = dictionary<string>({
  1: '1 m mo mon monday mondays montag montags',
  2: '2 tu tue tues tuesday tuesdays di die dienstag dienstags',
  3: '3 we wed wednesday wednesdays mi mit mittwoch mittwochs',
  4: '4 th thu thur thurs thursday thursdays do don donnerstag donnerstags',
  5: '5 f fr fri friday fridays fre freitag freitags',
  6: '6 sa sat saturday saturdays sam samstag samstags sonnabend sonnabends',
  7: '7 su sun sunday sundays so son sonntag sonntags',
});
/** A German working day may be a Saturday. */
const daysOfPhrase = dictionary<string>({
  1234567: 'daily everyday all alldays taglich taeglich tgl tagl alletage touslesjours tlj quotidien',
  123456: 'werktags werktage werktaglich',
  12345: 'weekdays weekday wochentags ensemaine semaine sx wsa',
  67: 'weekend weekends wochenende amwochenende',
});

const EXCEPT = / ?\b(?:except|excl|ex|not|ausser|ohne|nicht|sauf)\b ?/;
const FILLERS = /\b(?:and|und|et|only|nur|on|am|le|du|von|from)\b/g;

/** `Di` is Tuesday in German, and Sunday in French. */
export const isFrench = (text: string): boolean => plainWords(text).split(' ').some(frenchDay);

/** One place for each day: `1111100`, `12345..`, `1-3-5--`, `MTWTF--` or `XXXXX__`. */
function daysOfPattern(text: string): number[] | undefined {
  const marks = [...text.toLowerCase()];
  const isOff = (mark: string): boolean => /[-–._·0]/.test(mark);
  const isOn = (mark: string, at: number): boolean =>
    ['1', 'x', `${at + 1}`, 'mtwtfss'[at], 'mdmdfss'[at], 'lmmjvsd'[at]].includes(mark);
  if (marks.length !== WEEK.length || !marks.every((mark, at) => isOff(mark) || isOn(mark, at)))
    return undefined;
  return WEEK.filter((day) => !isOff(marks[day - 1]));
}

function daysOfList(text: string, inFrench: boolean): number[] | undefined {
  const phrase = daysOfPhrase(text);
  if (phrase) return [...phrase].map(Number);
  const dayOf = (word: string): number =>
    inFrench && word === 'di' ? 7 : Number(frenchDay(word) ?? otherDay(word));
  const items = text
    .replace(FILLERS, ' ')
    .trim()
    .replace(/ +(?:to|bis|au|a|thru|through) +/g, '-');
  const days = items.split(/ +/).flatMap((item) => {
    if (/^[1-7]+$/.test(item)) return new Set(item).size === item.length ? [...item].map(Number) : NaN;
    const [from, until = from, more] = item.split('-').map(dayOf);
    if (more !== undefined || Number.isNaN(from + until)) return NaN;
    return WEEK.filter((day) => (day - from + 7) % 7 <= (until - from + 7) % 7);
  });
  return days.some(Number.isNaN) ? undefined : days;
}

/** Nothing if any part of the text is not understood, or no day is left. */
export function runningDays(text: string, inFrench = isFrench(text)): number[] | undefined {
  // On British railways this means Saturdays only, and on German ones Sunday.
  if (text === 'SO') return undefined;
  let days = daysOfPattern(text);
  if (!days) {
    // Such marks may stand for a range or an exception.
    if (!daysOfPhrase(text) && /\.\.|[-–—]$|[^\p{L}\p{M}\d ,;/&+.[\]"–—-]/u.test(text)) return undefined;
    const spelled = text.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ').replace(/(?<=\S) ?[-–—] ?(?=\S)/g, ' to ');
    const [on, off, more] = plainWords(spelled).split(EXCEPT);
    const running = on === '' && off ? WEEK : daysOfList(on, inFrench);
    const resting = off === undefined ? [] : daysOfList(off, inFrench);
    if (!running || !resting || more !== undefined) return undefined;
    days = WEEK.filter((day) => running.includes(day) && !resting.includes(day));
  }
  return days.length > 0 ? days : undefined;
}

export const daysLater = (days: number[], later: number): number[] =>
  WEEK.filter((day) => days.includes(((day - 1 - (later % 7) + 7) % 7) + 1));
