/** `npm run bench -- [area] [files...]`. Files without an area are JSON-lines trains, for the solver and the planner. */
import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

const AREAS = [
  'solver',
  'planner',
  'day',
  'flat',
  'manifests',
  'store',
  'review',
  'paper',
  'printing',
  'window',
];
const TRAIN_AREAS = ['solver', 'planner'];

async function runArea(area: string, files: string[]): Promise<void> {
  console.log(`\n== ${area} ==`);
  const { run } = await import(`./${area}.ts`);
  // npm starts scripts in the project's folder, and remembers where the user was.
  await run(files.map((file) => resolve(process.env.INIT_CWD ?? '', file)));
}

/** Each area gets a process of its own, so that none inherits another's memory or warm code. */
function runAreas(areas: string[], files: string[]): void {
  for (const area of areas) {
    const { status } = spawnSync(process.execPath, [import.meta.filename, area, ...files], {
      stdio: 'inherit',
    });
    if (status !== 0) process.exitCode = 1;
  }
}

const args = process.argv.slice(2);
try {
  if (AREAS.includes(args[0])) await runArea(args[0], args.slice(1));
  else runAreas(args.length > 0 ? TRAIN_AREAS : AREAS, args);
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
}
