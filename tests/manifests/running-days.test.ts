import { expect, test } from 'vitest';
import { calendarIn } from '../../shared/cells/running-days.ts';
import { departuresOf } from '../../shared/model/timetable.ts';
import { readArrivals, readTimetable } from '../../src-main/manifests/timetable/read.ts';
import { runningOn } from '../../src-renderer/timetable/handing-over.ts';
import { file, pending, said } from './support.ts';

const WEEKDAYS = [1, 2, 3, 4, 5];
const context = { earliest: () => '2027-05-01' };
const read = (content, answers = undefined) => readTimetable(file(content), { answers, today: '2027-05-03' });

/** The runs in the week from Monday, 3 May 2027. */
async function runs(content, answers = undefined) {
  const reading = await read(content, answers);
  expect(said(reading, 'error')).toEqual([]);
  const week = departuresOf(reading.entries, '2027-05-03T00:00', '2027-05-09T23:59', ['2027-05-06']);
  return week
    .map(({ departure }) => departure.slice(8))
    .sort()
    .join(' ');
}

test.each([
  ['Di-Sa[Do]', { days: [2, 3, 5, 6] }],
  ['W[Sa]', { days: WEEKDAYS, onHolidays: false }],
  ['nur 3.7.', { days: [], alsoOn: ['2027-07-03'] }],
  ['Mo-Fr, nicht 30.12.-1.1.', { days: WEEKDAYS, notOn: ['2027-12-30', '2027-12-31', '2028-01-01'] }],
  ['Sat, not 8 May, also 7 May', { days: [6], notOn: ['2027-05-08'], alsoOn: ['2027-05-07'] }],
  ['Mo-Fr vom 10.5. bis 30.6.', { days: WEEKDAYS, validFrom: '2027-05-10', validUntil: '2027-06-30' }],
  ['Sonn- und Feiertage', { days: [7], onHolidays: true }],
  ['lun-ven sauf fêtes', { days: WEEKDAYS, onHolidays: false }],
  ['MSX', { days: [2, 3, 4, 5] }],
  ['ThO', { days: [4] }],
  ['TThO', { days: [2, 4] }],
  ['MWF', { days: [1, 3, 5] }],
])('%s', (text, calendar) => expect(calendarIn(text, context)).toEqual(calendar));

test.each([
  'Mo-Fr [1]',
  'Mo-Fr[Sa]',
  'Mo-Fr*',
  'ThO Q',
  '2. Mo',
  '3.7',
  'Sa nur 8.5.',
  'Mo-Fr 5.5. nicht',
  'Mo-Fr nicht ab 5.5.',
  'Mo-Fr ab 3.5., Sa ab 5.6.',
  'daily Mo-Fr',
  'bank holiday Mondays',
  'every other Monday',
  'Mo-Fr, nicht 31.6.',
  'Mo-Fr not 05/06/2027',
])('%s is not read in part', (text) => expect(calendarIn(text, context)).toBeUndefined());

test.each([
  ['British codes', 'train,time,days,to\n1,6:00,SO,A\n2,7:00,ThO,A', '06T07:00 08T06:00'],
  [
    'holidays',
    'Zug;ab;VT;Ziel\n1;6:00;Mi-Fr;A\n1;9:00;So und Feiertage;A',
    '05T06:00 06T09:00 07T06:00 09T09:00',
  ],
  [
    'validity',
    'train,time,to,valid from,valid to\n1,6:00,A,,2027-05-04\n1,7:00,A,2027-05-09,',
    '03T06:00 04T06:00 09T07:00',
  ],
  ['validity in a title', 'Gültig ab 08.05.2027\nZug;ab;Ziel\n1;6:00;A', '08T06:00 09T06:00'],
  ['days on and off', 'train,time,to,days,not on,also on\n1,6:00,A,Mo-Tu,4.5.,7.5.', '03T06:00 07T06:00'],
  ['dates past midnight', 'train,time,to,days\n1,24:10,A,"Mo-Tu, not 3.5.2027"', '05T00:10'],
  ['a cancelled train', 'train,time,to,days,status\n1,6:00,A,Mo,cancelled\n2,7:00,A,Mo,active', '03T07:00'],
  [
    'a cancelled day',
    'train,time,to,days,date,cancelled\n1,6:00,A,Mo-Tu,,\n1,6:00,A,,2027-05-03,x',
    '04T06:00',
  ],
  ['the day of a run', 'train,time,to,runs,day\n1,6:00,A,Mon,1\n2,7:00,A,Mon,3', '03T06:00 05T07:00'],
  ['a day before the hour', 'train,time,to,days\n1,0:14:45,A,Mon\n2,1:03:20,A,Mon', '03T14:45 04T03:20'],
  ['the trains of two yards', 'yard,train,time,to,days\nUlm,1,6:00,A,Mon\nHof,1,9:00,A,Mon', '03T06:00'],
])('%s', async (_, content, expected) => expect(await runs(content)).toBe(expected));

test('what leaves doubt is asked about', async () => {
  const content = 'train,time,to,days\n1,1:03:20,A,Mon';
  expect(pending(await read(content))).toEqual(['time-form']);
  expect(await runs(content, { 'time-form': 'hour' })).toBe('03T01:03');
  expect(pending(await read('train,time,to,runs,day\n1,6:00,A,Mon,2'))).toEqual(['first-day']);
});

test('a train has its own cut-off and its limit of axles', async () => {
  const { entries } = await read('train,time,to,cut-off,max axles\n1,0:30,A,22:45,120\n2,6:00,A,45 min,');
  expect(entries).toMatchObject([{ cutOffMinutes: 105, maxAxles: 120 }, { cutOffMinutes: 45 }]);
});

test.each([
  ['train,time,to\n1,6:00,Ulm (Mon only)', 'warning', '"Ulm (Mon only)" seems to say'],
  ['train,time,to,days\n1,6:00,A,nur 3.7.', 'warning', 'without a year'],
  ['train,time,to,cut-off\n1,6:00,A,6:30', 'warning', '23 hours before'],
  ['train,time,to,frequency\n1,6:00,A,5', 'error', 'not understood as running days'],
  [
    'train,time,to,valid from,valid to\n1,6:00,A,2027-06-01,2027-05-01',
    'error',
    'last day is before its first',
  ],
  ['train,time,to,valid from,valid to\n1,6:00,A,,2030-05-01\n1,7:00,A,2030-05-01,', 'error', 'same day'],
  ['HDTPS.UAAAAA1.PD270503\nZZ', 'error', 'CIF timetable'],
])('%j', async (content, severity, cause) =>
  expect(said(await read(content), severity).join()).toContain(cause),
);

test('arrivals are read by the same rules', async () => {
  const reading = await readArrivals(file('Zug;Ankunft;Verkehrstage;Lok\n51;21:10;Di-Sa[Do];185'));
  expect(reading.entries).toEqual([{ name: '51', arrival: '21:10', days: [2, 3, 5, 6] }]);
  expect(said(reading, 'warning')).toEqual([expect.stringContaining('"Lok" was not read')]);
});

test("next season's lines leave today's running until they begin", () => {
  const old = [{ name: '1' }, { name: '2' }, { name: '3', validFrom: '2027-12-12' }, { name: '4' }];
  const coming = [
    { name: '1', validFrom: '2027-12-12' },
    { name: '2' },
    { name: '3', validFrom: '2027-12-12' },
  ];
  expect(runningOn(old, coming, '2027-11-20')).toEqual([{ name: '1', validUntil: '2027-12-11' }]);
  expect(runningOn(old, coming, '2027-12-12')).toEqual([]);
});
