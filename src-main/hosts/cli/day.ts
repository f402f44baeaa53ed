import { time } from './options.ts';
import { yardCommand } from './yard/command.ts';
import type { DayFlags } from './yard/day.ts';

export const dayCommand = yardCommand(
  'day',
  "plan a hump yard's day, from arrivals to departures",
  'wagon lists of the arrivals',
)
  .option('--standing <FILE>', 'what stands on the rails at the start: a wagon list with a rail column')
  .option('--start <TIME>', 'when the work begins; with the first train unless told', time)
  .option(
    '--until <TIME>',
    "plan the timetable's trains up to then; a day after the last arrival unless told",
    time,
  )
  .action(async (files: string[], flags: DayFlags) => (await import('./yard/day.ts')).runDay(files, flags));
