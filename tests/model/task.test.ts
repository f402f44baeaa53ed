import { describe, expect, test } from 'vitest';
import { standingAfter, tasksOf } from '../../shared/model/task.ts';

const cut = (rail, ...cars) => ({ do: 'cut', rail, cars });
const planWith = (collectFrom) => ({
  collectFrom,
  cars: [{}, {}, {}, {}],
  steps: [
    ...[cut('1', 1), cut('2', 2), cut('1', 3), cut('2', 4)],
    ...['1', '2'].map((rail) => ({ do: 'pull', rail })),
    ...[cut('2', 1), cut('1', 3, 2), cut('2', 4)],
    ...['1', '2'].map((rail) => ({ do: 'couple', rail })),
  ],
});
const visits = (plan, kind) => tasksOf(plan).flatMap((task) => (task.do === kind ? [task.rail] : []));

describe.each([
  ['far-end', ['1', '2']],
  ['hump-end', ['2', '1']],
])('collecting from the %s', (collectFrom, coupled) => {
  const plan = planWith(collectFrom);

  test('the engine pulls the last rail first, and the first rail goes over the hump first', () => {
    expect(visits(plan, 'pull')).toEqual(['2', '1']);
    expect(standingAfter(plan, 6)).toEqual({ hump: [1, 3, 2, 4], rails: [], outbound: [] });
  });

  test('the coupling order builds the same train', () => {
    expect(visits(plan, 'couple')).toEqual(coupled);
    expect(standingAfter(plan, plan.steps.length).outbound).toEqual([3, 2, 1, 4]);
  });

  test('only the last cut of a pass clears the hump', () => {
    expect(tasksOf(plan).flatMap((task) => (task.clearsHump ? [task.number] : []))).toEqual([4, 7]);
  });
});
