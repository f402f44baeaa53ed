import type { Command } from 'commander';
import { time } from './options.ts';
import { yardCommand } from './yard/command.ts';
import type { DayFlags } from './yard/day.ts';

export const DAY_LISTS = 'wagon lists of the arrivals';

export const addDayOptions = (command: Command): Command =>
  command
    .option('--standing <FILE>', 'what stands on the rails at the start: a wagon list with a rail column')
    .option('--start <TIME>', 'when the work begins; with the first train unless told', time)
    .option(
      '--until <TIME>',
      "plan the timetable's trains up to then; a day after the last arrival unless told",
      time,
    );

export const dayCommand = addDayOptions(
  yardCommand('day', "plan a hump yard's day, from arrivals to departures", DAY_LISTS),
).action(async (files: string[], flags: DayFlags) => (await import('./yard/day.ts')).runDay(files, flags));
