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
  'make-up': async () => (await import('./make-up.ts')).makeUpCommand,
  solve: async () => (await import('./solve.ts')).solveCommand,
  doctor: async () => (await import('./doctor.ts')).doctorCommand,
};

/** What to run when no command is named: nothing more if the desktop window ran. */
async function desktopOrServe(): Promise<string[] | undefined> {
  const obstacle = await (await import('./desktop.ts')).runDesktop();
  if (!obstacle) return undefined;
  console.error(`${obstacle} Serving the app for a browser instead.`);
  return ['serve'];
}

async function run(args: string[]): Promise<void> {
  const program = new Command('shuntplan')
    .description('Sorts freight trains by destination. Without a command, opens the desktop window.')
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

async function main(given: string[]): Promise<void> {
  const args = given.length > 0 ? given : await desktopOrServe();
  if (args) await run(args);
}

main(process.argv.slice(2)).catch((error) => (process.exitCode = report(error)));
