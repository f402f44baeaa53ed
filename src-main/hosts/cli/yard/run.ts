/** Plans a situation that has been read, and gives the plan as text, JSON or a PDF. */
import { Refusal } from '../../../../shared/model/refusal.ts';
import type { Sheet, Shift } from '../../../../shared/model/shift.ts';
import type { DayPlan, MakeUpPlan, Situation, YardRequest } from '../../../../shared/model/situation.ts';
import { inEachLanguage, type Text } from '../../../../shared/model/text.ts';
import { wallClock } from '../../../../shared/model/time.ts';
import { isForTrains, type Yard } from '../../../../shared/model/yard.ts';
import { byCost } from '../../../../shared/search/cost.ts';
import { shiftOf } from '../../../../shared/shift/of-plan.ts';
import { sheetsOf } from '../../../../shared/shift/sheets.ts';
import { oneLine } from '../../../printable.ts';
import { writeOutput } from '../output-file.ts';
import { warn } from '../warn.ts';
import type { YardFlags } from './command.ts';
import { brakeWarnings, warningsOn } from './warnings.ts';

export interface Planner<Problem extends Situation, Plan> {
  plan(request: YardRequest<Problem>): Plan;
  /** What plans are compared by, for a program and for a person. */
  figuresOf(plan: Plan): Record<string, number>;
  summaryOf(plan: Plan): Text;
  /** What is proven about the best plan. */
  boundOf(plan: Plan): Text;
}

/** Kept back from the time limit: for the last check and the output, and for each car on paper. */
const RESERVE_MS = { share: 0.05, most: 300, pdf: 500, pdfForEachCar: 0.5 };

/** The first plan is a poor one, so the search gets this much of the limit even after a slow start. */
const LEAST_SHARE = 0.2;

const NO_HABITS: Text = {
  en: 'No rail is kept for a purpose or a destination, so habits cost nothing.',
  de: 'Kein Gleis ist einem Zweck oder Ziel vorbehalten, daher kosten Gewohnheiten nichts.',
};

const withAllRailsFree = (summary: Text): Text => ({
  en: `If no rail were kept for a purpose or a destination: ${summary.en}.`,
  de: `Wäre kein Gleis einem Zweck oder Ziel vorbehalten: ${summary.de}.`,
});

const hasHabits = ({ rails }: Yard): boolean =>
  rails.some((rail) => !isForTrains(rail) && (rail.purpose ?? rail.destinations?.length));

const withoutHabits = (yard: Yard): Yard => ({
  ...yard,
  rails: yard.rails.map((rail) =>
    isForTrains(rail) ? rail : { ...rail, purpose: undefined, destinations: undefined },
  ),
});

/** The clock of `performance.now()` starts with the process. */
export function timeLeftMs(
  situation: Situation & { arrivals?: { cars: unknown[] }[] },
  { timeLimit, pdf }: YardFlags,
): number {
  const { share, most, pdfForEachCar } = RESERVE_MS;
  const rows = [...situation.standing, ...(situation.arrivals ?? [])];
  const cars = rows.reduce((count, row) => count + row.cars.length, 0);
  const printing = pdf === undefined ? 0 : RESERVE_MS.pdf + pdfForEachCar * cars;
  const limit = timeLimit * 1000;
  return Math.max(LEAST_SHARE * limit, limit - Math.min(most, share * limit) - printing - performance.now());
}

export const inputsOf = (files: string[], { yard, departures, standing, arrivals }: YardFlags): string[] =>
  [...files, yard, departures, standing, arrivals].filter((path) => path !== undefined);

/** A planner knows neither files nor the terminal, so its refusal names them and becomes one line here. */
export function naming<Plan>(inputs: string[], plan: () => Plan): Plan {
  try {
    return plan();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const files = error.kind === 'input' ? `${inputs.join(', ')}: ` : '';
    throw new Refusal(
      error.kind,
      inEachLanguage((language) => oneLine(files + error.text[language])),
    );
  }
}

/** The plan with habits is also one without them, so it stands where no better one is found. */
function planWithoutHabits<Problem extends Situation, Plan>(
  { situation, timeLimitMs }: YardRequest<Problem>,
  planner: Planner<Problem, Plan>,
  kept: Plan,
): Plan {
  const costOf = (plan: Plan): number[] => Object.values(planner.figuresOf(plan));
  try {
    const free = planner.plan({
      situation: { ...situation, yard: withoutHabits(situation.yard) },
      timeLimitMs,
    });
    return byCost(costOf(free), costOf(kept)) < 0 ? free : kept;
  } catch (error) {
    if (error instanceof Refusal && error.kind === 'no-fit') return kept;
    throw error;
  }
}

/** What a planner leaves to the board. */
function withBoardFacts(departures: { name: string }[], shift: Shift): object[] {
  const board = new Map(shift.departures.map((departure) => [departure.name, departure]));
  return departures.map((departure) => {
    const { rail, brakePercent, cars = [] } = board.get(departure.name) ?? {};
    return { ...departure, ...(cars.length > 0 && { rail, brakePercent }) };
  });
}

export async function run<Problem extends Situation, Plan extends DayPlan | MakeUpPlan>(
  situation: Problem,
  planner: Planner<Problem, Plan>,
  files: string[],
  flags: YardFlags,
): Promise<void> {
  const { language, unit: lengthUnit, paper } = flags;
  const inputs = inputsOf(files, flags);
  const plansTwice = flags.habits && hasHabits(situation.yard);
  const timeLimitMs = timeLeftMs(situation, flags) / (plansTwice ? 2 : 1);
  const plan = naming(inputs, () => planner.plan({ situation, timeLimitMs }));
  const free = plansTwice
    ? planWithoutHabits({ situation, timeLimitMs: timeLeftMs(situation, flags) }, planner, plan)
    : plan;
  const shift = shiftOf(situation, plan);
  for (const warning of [...warningsOn(situation, plan), ...brakeWarnings(shift)]) warn(warning);

  if (flags.pdf !== undefined) {
    const { shiftPdf } = await import('../../../paper/shift.ts');
    const orders = sheetsOf(shift);
    const sheets: Sheet[] = orders.length > 0 ? orders : [{ kind: 'handover' }];
    const pdf = await shiftPdf(shift, sheets, {
      paper,
      language,
      lengthUnit,
      printedAt: wallClock(new Date()),
    });
    await writeOutput(flags.pdf, pdf, '--pdf', inputs);
  }
  if (flags.consists !== undefined)
    await (await import('./consists.ts')).writeConsists(flags.consists, shift, inputs);
  if (flags.json) {
    const departures = withBoardFacts(plan.departures, shift);
    const withoutHabits = flags.habits && planner.figuresOf(free);
    return console.log(JSON.stringify({ ...plan, departures, withoutHabits }));
  }

  const { shiftText } = await import('../../../paper/plain-text.ts');
  console.log(shiftText(shift, { language, lengthUnit }));
  console.log(`\n${planner.summaryOf(plan)[language]}. ${planner.boundOf(plan)[language]}`);
  if (flags.habits)
    console.log(`\n${(plansTwice ? withAllRailsFree(planner.summaryOf(free)) : NO_HABITS)[language]}`);
}
