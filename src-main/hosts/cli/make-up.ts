import { names } from './options.ts';
import { yardCommand } from './yard/command.ts';
import type { MakeUpFlags } from './yard/make-up.ts';

export const makeUpCommand = yardCommand(
  'make-up',
  'make up departures in a yard without a hump',
  'wagon lists with a rail column',
)
  .option('--only <A,B>', 'make up these departures, and leave the others', names)
  .action(async (files: string[], flags: MakeUpFlags) =>
    (await import('./yard/make-up.ts')).runMakeUp(files, flags),
  );
