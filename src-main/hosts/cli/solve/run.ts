import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Text } from '../../../../shared/model/text.ts';
import { faultIn } from '../../../../shared/solver/check.ts';
import type { Destinations, Method, Solution } from '../../../../shared/solver/solution.ts';
import { density, solve } from '../../../../shared/solver/solve.ts';
import { linesOf, readTrain } from './input.ts';
import { onLine, wording } from './wording.ts';

export interface SolveFlags {
  method: Method;
  timeLimit: number;
  density?: boolean;
}

type Answer = Solution & { density?: number };

/** Answers each line before it reads the next, so that another program can hold a conversation. */
export async function runSolve(flags: SolveFlags): Promise<void> {
  if (process.stdin.isTTY) console.error(wording.waiting.en);
  let line = 0;
  for await (const bytes of linesOf(process.stdin)) {
    const started = performance.now();
    const train = readTrain(bytes, ++line);
    if (!train) continue;
    const { rails, railOf, lowerBound, optimal, ...rest } = answer(train, line, started, flags);
    const ms = Math.round((performance.now() - started) * 1000) / 1000;
    if (!(await print(JSON.stringify({ rails, railOf, lowerBound, optimal, ms, ...rest })))) return;
  }
}

function answer(train: Destinations, line: number, started: number, flags: SolveFlags): Answer {
  const { method } = flags;
  const timeLeft = (): number => started + flags.timeLimit * 1000 - performance.now();
  const warn = (text: Text): void => console.error(onLine(line, text).en);

  const solution = solve(train, { method, timeLimitMs: timeLeft() });
  const fault = faultIn(train, solution);
  if (fault) throw new Refusal('internal', onLine(line, wording.failedCheck(fault)));
  if (solution.stopped === 'memory') warn(wording.tooLarge(method, solution));
  if (!flags.density) return solution;

  const found = density(train, { method, timeLimitMs: timeLeft() });
  if (found === undefined) warn(wording.noDensity);
  return { ...solution, density: found };
}

/** False once nobody reads any more. */
const print = (text: string): Promise<boolean> =>
  new Promise((resolve) => process.stdout.write(`${text}\n`, (error) => resolve(!error)));
