import { statSync } from 'node:fs';
import { inspect } from 'node:util';
import { Command, CommanderError } from 'commander';
import { Refusal } from '../../../shared/model/refusal.ts';
import { version } from '../../paths.ts';
import { keepPrintable } from '../../printable.ts';

const EXIT = { done: 0, failed: 1, input: 2, noFit: 3 };

/** Loaded on demand, so that `solve` does not wait for the PDF writer or SQLite. */
const commands: Record<string, () => Promise<Command>> = {
  serve: async () => (await import('./serve.ts')).serveCommand,
  read: async () => (await import('./read.ts')).readCommand,
  plan: async () => (await import('./plan.ts')).planCommand,
  day: async () => (await import('./day.ts')).dayCommand,
  study: async () => (await import('./study.ts')).studyCommand,
  'make-up': async () => (await import('./make-up.ts')).makeUpCommand,
  solve: async () => (await import('./solve.ts')).solveCommand,
  doctor: async () => (await import('./doctor.ts')).doctorCommand,
};

/** What to run when no command is named: nothing more if the desktop window ran. */
async function desktopOrServe(files: string[]): Promise<string[] | undefined> {
  const obstacle = await (await import('./desktop.ts')).runDesktop(files);
  if (!obstacle) return undefined;
  console.error(`${obstacle} Serving the app for a browser instead.`);
  if (files.length > 0) console.error(`Import ${files.join(', ')} there.`);
  return ['serve'];
}

async function run(args: string[]): Promise<void> {
  const program = new Command('shuntplan')
    .description(
      'Plans the work of a shunting yard, from its arrivals to its departures, and prints the crews’ orders. ' +
        'Without a command, opens the desktop window, and previews the wagon lists that are named.',
    )
    .version(version)
    .showHelpAfterError('Add --help to see what is accepted.')
    .exitOverride();
  const needed = Object.hasOwn(commands, args[0]) ? [commands[args[0]]] : Object.values(commands);
  for (const load of needed) program.addCommand((await load()).copyInheritedSettings(program));
  await program.parseAsync(args, { from: 'user' });
}

function report(error: unknown): number {
  // Commander has printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.done : EXIT.input;
  if (!(error instanceof Refusal)) {
    console.error(`Shuntplan failed: ${error instanceof Error ? error.message : error}`);
    if (process.env.SHUNTPLAN_DEBUG) console.error(inspect(error));
    return EXIT.failed;
  }
  console.error(error.message);
  if (error.kind === 'input') return EXIT.input;
  return error.kind === 'no-fit' ? EXIT.noFit : EXIT.failed;
}

[process.stdout, process.stderr].forEach(keepPrintable);

// A reader that has seen enough, such as `head`, is no failure.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? undefined : report(error)),
);

const isFile = (argument: string): boolean =>
  !Object.hasOwn(commands, argument) && Boolean(statSync(argument, { throwIfNoEntry: false })?.isFile());

async function main(given: string[]): Promise<void> {
  const args = given.every(isFile) ? await desktopOrServe(given) : given;
  if (args) await run(args);
}

main(process.argv.slice(2)).catch((error) => (process.exitCode = report(error)));
