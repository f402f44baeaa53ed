import { expect, test } from 'vitest';
import { railsOf } from '../../shared/model/plan.ts';
import { standingAfter } from '../../shared/model/task.ts';
import { afterIncident } from '../../shared/planner/incident.ts';
import { replayPlan } from '../../shared/replay/replay.ts';
import { notesOf, outcomeOf, planFor, trainOf, yardOf } from './support.ts';

const train = trainOf('ABABAB', {}, { order: { front: ['A', 'B'], rear: [] } });
const yard = yardOf(4);
const before = planFor(train, yard);
const wrongRail = (task, rail) => ({ kind: 'wrong-rail', task, rail });
const rest = (resume, now = yard) => planFor(train, now, { resume });

test('a cut that went astray has the later cuts behind it', () => {
  const { standing } = afterIncident(before, yard, 4, wrongRail(1, '1'));
  expect(standing).toEqual({
    hump: [5, 6],
    rails: [
      { rail: '1', cars: [1, 2, 3] },
      { rail: '2', cars: [4] },
    ],
    outbound: [],
  });
});

test('the very next cut may be the one that went astray', () => {
  expect(afterIncident(before, yard, 1, wrongRail(1, '3')).standing.hump).toEqual([3, 4, 5, 6]);
});

test('what stands in order stays, and only a spoiled rail is pulled', () => {
  expect(rest(afterIncident(before, yard, 2, wrongRail(1, '3'))).pulls).toBe(0);
  const pulled = rest(afterIncident(before, yard, 4, wrongRail(1, '1'))).steps.filter(
    (step) => step.do === 'pull',
  );
  expect(pulled).toEqual([{ do: 'pull', rail: '1' }]);
});

test('a defective wagon ends on a rail that is not coupled, and a note says which', () => {
  const after = rest(afterIncident(before, yard, 4, { kind: 'defective', car: 3 }));
  const [left] = standingAfter(after, after.steps.length).rails;
  expect(left.cars).toEqual([3]);
  expect(notesOf(after)).toContain(`left on rail ${left.rail}, which is not coupled: wagon W3`);
});

test('a defective wagon never rolls free, and the replay sees to that', () => {
  const after = rest(afterIncident(before, yard, 4, { kind: 'defective', car: 3 }));
  const moves = after.steps.filter((step) => step.cars?.includes(3));
  expect(new Set(moves.map(({ handling }) => handling))).toEqual(new Set(['set-down']));
  delete moves[0].handling;
  expect(() => replayPlan(after, yard)).toThrow('W3');
});

test('a closed rail takes no more cuts, but its wagons are fetched', () => {
  const closed = yardOf([{ closed: true }, {}, {}, {}]);
  const after = rest(afterIncident(before, closed, 2, { kind: 'rail-closed', rail: '1' }), closed);
  expect(after.steps.filter(({ rail }) => rail === '1')).toEqual([{ do: 'couple', rail: '1' }]);
});

test("wagons on another train's rail are fetched, and none are sent after them", () => {
  const resume = afterIncident(before, yard, 2, wrongRail(1, '4'));
  const { plan } = outcomeOf({ trains: [train], resume }, yard, { reserved: [{ rails: ['4'] }] });
  expect(plan.steps.filter((step) => step.do === 'cut').map(({ rail }) => rail)).not.toContain('4');
  expect(notesOf(plan)).toContain('Rail 4 is held by another train');
});

test('incidents can pile up, and follow one another', () => {
  const second = rest(afterIncident(before, yard, 3, wrongRail(1, '1'), { kind: 'defective', car: 6 }));
  const third = rest(afterIncident(second, yard, 1, { kind: 'defective', car: 1 }));
  expect(third.outbound.toSorted()).toEqual([2, 3, 4, 5]);
  expect(railsOf(third).length).toBe(third.railsUsed);
});

test.each([
  [99, undefined, 'has 7 steps'],
  [1, wrongRail(3, '3'), 'Step 4 cannot have run onto a wrong rail'],
  [5, wrongRail(5, '3'), 'Step 6 cannot have run onto a wrong rail'],
  [1, wrongRail(0, '1'), 'was meant for rail 1'],
  [1, wrongRail(0, '9'), 'has no rail 9'],
  [1, { kind: 'defective', car: 7 }, 'no wagon at place 7'],
])('after %i steps, %j is refused', (done, incident, words) => {
  expect(() => afterIncident(before, yard, done, incident)).toThrow(words);
});
