import { type Plan, railsOf, type Standing } from '../../shared/model/plan.ts';
import { standingAfter, type Task } from '../../shared/model/task.ts';
import { byName } from '../../shared/model/text.ts';
import type { Rail, Yard } from '../../shared/model/yard.ts';

/** One trip of cars over the hump. */
export interface Pass {
  cuts: Task[];
  /** How many tasks are done when it ends. */
  end: number;
}

/** What a drawing shows. */
export interface Scene {
  /** The cuts still to come in this pass. */
  cuts: Task[];
  standing: Standing;
}

export function passesOf(tasks: Task[]): Pass[] {
  const passes: Pass[] = [];
  tasks.forEach((task, index) => {
    if (task.do !== 'cut') return;
    if (tasks[index - 1]?.do !== 'cut') passes.push({ cuts: [], end: index });
    const pass = passes[passes.length - 1];
    pass.cuts.push(task);
    pass.end++;
  });
  return passes;
}

/** The rails that the engine pulls when a pass is over, in the order in which it visits them. */
export function pulledAfter(tasks: Task[], pass?: Pass): string[] {
  const rest = tasks.slice(pass?.end);
  const count = rest.findIndex((task) => task.do !== 'pull');
  return rest.slice(0, count).map(({ rail }) => rail);
}

/** A whole pass at once: each car at the hump, on its rail, and in the finished train. */
export const sceneOfPass = (plan: Plan, { cuts, end }: Pass = { cuts: [], end: 0 }): Scene => ({
  cuts,
  standing: {
    hump: cuts.flatMap(({ cars }) => cars),
    rails: standingAfter(plan, end).rails,
    outbound: plan.outbound,
  },
});

/** The moment after `done` tasks. */
export function sceneAfter(plan: Plan, passes: Pass[], done: number): Scene {
  const pass = passes.find(({ end }) => end > done);
  return { cuts: pass?.cuts.slice(done - pass.end) ?? [], standing: standingAfter(plan, done) };
}

/** The rails that a plan uses, as they lie in the yard. */
export function railsInUse(plan: Plan, yard: Yard): Rail[] {
  const used = new Set(railsOf(plan));
  return yard.rails.filter(({ name }) => used.has(name)).sort((a, b) => byName(a.name, b.name));
}
