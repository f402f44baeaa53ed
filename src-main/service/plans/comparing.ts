/** What verdicts compare plans by. */
import { isDeepStrictEqual } from 'node:util';
import type { CarNumber } from '../../../shared/model/plan.ts';
import type { QueuedStep } from '../../../shared/model/shift.ts';

export const differ = <Record>(a: Record, b: Record, facts: (keyof Record)[]): boolean =>
  facts.some((fact) => a[fact] !== b[fact] && !isDeepStrictEqual(a[fact], b[fact]));

export const railsOf = (steps: QueuedStep[]): Set<string> =>
  new Set(steps.flatMap((step) => (step.do === 'hump' ? [] : step.rail)));

export const carsOf = (steps: QueuedStep[]): Set<CarNumber> => new Set(steps.flatMap(({ cars }) => cars));
