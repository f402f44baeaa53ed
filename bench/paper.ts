/** Work orders for a busy day: every part, for 60 trains of 70 wagons, or for the first 60 trains of each file. */
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { PAPER_PARTS } from '../shared/api.ts';
import { type Car, uicCheckDigit } from '../shared/model/car.ts';
import type { Plan, PlannedCar, Step } from '../shared/model/plan.ts';
import { readCases } from './cases.ts';
import { quantile, rounded, show } from './figures.ts';
import { Random } from './random.ts';

const TRAINS = 60;
const CARS = 70;
const RUNS = 3;
const MOST_SECONDS = 3;
const MOST_MB = 256;
const DESTINATIONS = ['Basel', 'Hamburg', 'Hannover', 'Köln', 'Łódź', 'Malmö', 'Plzeň', 'Wien', 'Zürich'];
const CAUTIONS: Partial<Car>[] = [{ restrictions: ['care'] }, { dangerLabels: ['3'], unNumbers: ['1203'] }];

function destinationsOf(random: Random): string[] {
  let destination = '';
  return Array.from({ length: CARS }, () => {
    if (!destination || random.fraction() < 0.6)
      destination = DESTINATIONS[random.between(0, DESTINATIONS.length - 1)];
    return destination;
  });
}

function carsOf(destinations: string[], random: Random): PlannedCar[] {
  return destinations.map((destination) => {
    const digits = `3180${random.between(1_000_000, 9_999_999)}`;
    return {
      id: digits + uicCheckDigit(digits),
      destination,
      lengthM: random.between(96, 296) / 10,
      grossT: random.between(200, 900) / 10,
      axles: 4,
      loaded: true,
      ...CAUTIONS[random.between(0, 19)],
    };
  });
}

/** A rail for each destination, so that the pages do not change with the planner. */
function planOf(name: string, cars: PlannedCar[]): Plan {
  const destinations = [...new Set(cars.map(({ destination }) => destination))];
  const railOf = ({ destination }: PlannedCar): string => String(destinations.indexOf(destination) + 1);
  const cuts: (Step & { do: 'cut' })[] = [];
  cars.forEach((car, index) => {
    const last = cuts.at(-1);
    if (last?.rail === railOf(car)) last.cars.push(index + 1);
    else cuts.push({ do: 'cut', rail: railOf(car), cars: [index + 1] });
  });
  const rails = Map.groupBy(cuts, ({ rail }) => rail);
  return {
    name,
    cars,
    steps: [...cuts, ...[...rails.keys()].map((rail): Step => ({ do: 'couple', rail }))],
    outbound: [...rails.values()].flat().flatMap((cut) => cut.cars),
    railsUsed: rails.size,
    lowerBound: 1,
    optimal: false,
    cuts: cuts.length,
    pulls: 0,
    fewestCuts: false,
    why: { en: '', de: '' },
    notes: [],
    humpEnd: 'front',
    collectFrom: 'far-end',
  };
}

function measure(trains: string[][], title: string, hasTargets: boolean): void {
  const random = new Random(2);
  const orders = trains.map((train, i) => ({ plan: planOf(`${51000 + i}`, carsOf(train, random)) }));
  const options = {
    parts: PAPER_PARTS,
    paper: 'A4',
    language: 'en',
    lengthUnit: 'm',
    printedAt: '2026-03-09T06:15',
  };
  const input = JSON.stringify([orders, options]);
  const runs = Array.from({ length: RUNS }, (): Record<string, number> =>
    JSON.parse(
      execFileSync(process.execPath, [join(import.meta.dirname, 'paper-job.ts')], { input }).toString(),
    ),
  );
  const median = (figure: string): number =>
    quantile(
      runs.map((one) => one[figure]),
      0.5,
    );

  const target = (figure: string, most: number, unit: string): Parameters<typeof show>[2] =>
    hasTargets ? { text: `${most} ${unit}`, met: median(figure) <= most } : undefined;

  console.log(
    `${title}: ${trains.length} trains, ${trains.flat().length} wagons, median of ${RUNS} fresh processes`,
  );
  show('Document', `${median('pages')} pages, ${rounded(median('fileMb'))} MB`);
  show('Time', `${rounded(median('seconds'))} s`);
  show(
    'CPU time, all threads',
    `${rounded(median('cpuSeconds'))} s`,
    target('cpuSeconds', MOST_SECONDS, 's'),
  );
  show('Peak memory', `${rounded(median('peakMb'))} MB`, target('peakMb', MOST_MB, 'MB'));
}

export function run(files: string[]): void {
  const random = new Random(1);
  if (files.length === 0)
    measure(
      Array.from({ length: TRAINS }, () => destinationsOf(random)),
      'Work orders',
      true,
    );
  for (const { name, cases } of files.map(readCases))
    measure(
      cases.slice(0, TRAINS).map(({ train }) => Array.from(train, String)),
      name,
      false,
    );
}
