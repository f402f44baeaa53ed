import { names, time } from './options.ts';
import { yardCommand } from './yard/command.ts';
import type { MakeUpFlags } from './yard/make-up.ts';

export const makeUpCommand = yardCommand(
  'make-up',
  'make up departures and serve sidings in a yard without a hump',
  'wagon lists with a rail column',
)
  .option('--only <A,B>', 'make up these departures, and leave the others', names)
  .option(
    '--start <TIME>',
    'when the work begins; it then gets times, and trains leave during the plan',
    time,
  )
  .option('--arrivals <FILE>', 'wagon lists of the trains that are to come; needs a start')
  .action(async (files: string[], flags: MakeUpFlags) =>
    (await import('./yard/make-up.ts')).runMakeUp(files, flags),
  );
