import { names } from './options.ts';
import { yardCommand, type YardFlags } from './yard/command.ts';

export interface MakeUpFlags extends YardFlags {
  only?: string[];
}

export const makeUpCommand = yardCommand(
  'make-up',
  'make up departures in a yard without a hump',
  'wagon lists with a rail column',
)
  .option('--only <A,B>', 'make up these departures, and leave the others', names)
  .action(async (files: string[], flags: MakeUpFlags) =>
    (await import('./yard/make-up.ts')).runMakeUp(files, flags),
  );
